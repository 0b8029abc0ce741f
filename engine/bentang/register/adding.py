"""Adding one bridge's assessment, and those that follow from it."""

from dataclasses import dataclass, field, replace
from sqlite3 import Row

from bentang.audit.corrections import is_earlier
from bentang.audit.reads import edition_read, whole_tables
from bentang.audit.verifying import verify
from bentang.catalogue.catalogue import Edition
from bentang.editing.reach import reads_of
from bentang.errors import Fault, InputError
from bentang.inputs.document import Document
from bentang.inventory.assessing import identity
from bentang.messages import _
from bentang.record.record import Record
from bentang.register.assessments import (
    Assessment,
    Facts,
    Origin,
    history,
    note_corrections,
    reads_id,
    record_facts,
    run,
    store,
    stored_input,
    stored_record,
)
from bentang.register.carrying import with_condition
from bentang.register.database import Db, fetch, require_revision, update
from bentang.register.identity import Identity, candidates, is_of_another, known_exactly, learn, new_bridge
from bentang.register.standing import Standing, settle, up_to_date
from bentang.register.workspace import Workspace
from bentang.standards.assessing import Run, run_assessment

_CHECKED = ("sound", "same_results", "other_results")
_MENDED_BY_REASSESSING = {"rerating", "table_changed", "corrected"}


class Ambiguous(InputError):
    """The caller must say which bridge is meant."""

    bridges: tuple[int, ...] = ()


@dataclass(frozen=True)
class Sign:
    posting: str
    gross_limit_t: float | None
    axle_limit_t: float | None


@dataclass(frozen=True)
class Update:
    bridge: int
    name: str | None
    nk_before: int | None
    nk: int | None
    sign_before: Sign
    sign: Sign
    new_name: str | None = None  # if it was renamed

    @property
    def keeps_sign(self) -> bool:
        return self.sign == self.sign_before


@dataclass
class Added:
    kind: str  # of the file, as `recognise` names it
    bridge: int | None = None  # these two where it was about one bridge
    assessment: int | None = None
    new_bridges: int = 0
    stored: int = 0  # assessments, re-ratings included
    unchanged: int = 0  # assessments that were there already
    rerated: int = 0
    set_aside: int = 0  # rows, with those that were refused a rating
    updated: list[Update] = field(default_factory=list)  # known bridges that it added to
    notes: list[str] = field(default_factory=list)  # how an inventory was read
    faults: list[Fault] = field(default_factory=list)  # rows set aside, and re-ratings that could not be made


def add_input(
    workspace: Workspace, document: Document, *, bridge: int | None = None, revision: int | None = None
) -> Added:
    """Assess it and store it. `revision` is the bridge's when its form was opened."""
    done = run_assessment(document, workspace.edition())
    return _add(workspace, done.record(), done, "input", document.name, bridge, revision)


def add_record(workspace: Workspace, record: Record, name: str = "", *, bridge: int | None = None) -> Added:
    """It is verified first. An earlier release's is kept even if this one would decide otherwise."""
    found = verify(record, workspace.catalogue())
    if found.status not in _CHECKED and found.safety != "refused":
        message = _(
            "This record does not verify ({status}), so it was not added. Run `bentang verify` on it."
        )
        raise InputError(Fault(message.format(status=found.status), name))
    done = None
    if not is_earlier(record.release) and (
        pinned := edition_read(whole_tables(record), workspace.catalogue(), record.as_of)
    ):
        done = run(record.input, pinned)
    return _add(workspace, record, done, "record", name, bridge, None)


def _add(
    workspace: Workspace,
    record: Record,
    done: Run | None,
    origin: Origin,
    name: str,
    bridge: int | None,
    revision: int | None,
) -> Added:
    edition, described, added = workspace.edition(), identity(record.input), Added(origin)
    facts = record_facts(record, origin, file_name(name), done)
    reads = reads_of(done) if done else whole_tables(record)
    with up_to_date(workspace, writes=True) as db:
        if bridge is None:
            bridge = _bridge_for(db, described, name, added)
        was = fetch(db, "bridges", bridge)
        require_revision(was, revision)
        added.bridge, earlier = bridge, history(db, bridge)
        if same := already_stored(earlier, facts):
            if same.withdrawn:
                added.faults.append(Fault(_("This was withdrawn, and stays so until that is undone."), name))
            return replace(added, assessment=same.id, unchanged=1)
        added.assessment, added.stored = store(db, bridge, facts, reads_id(db, reads, edition), record), 1
        note_corrections(db, added.assessment, edition.catalogue)
        if not is_of_another(db, bridge, described):
            learn(db, bridge, described, is_newest=is_newest(earlier, facts))
        if facts.is_misdated:
            added.faults.append(misdating(facts))
        elif facts.nk is not None and is_newest(earlier, facts):
            update(db, "bridges", bridge, {"set_aside": ""})
        elif facts.nk is not None:
            message = _("A newer condition governs, so this is only history. Check its date.")
            added.faults.append(Fault(message, name))
        follow_up(db, bridge, edition, added)
        if earlier:
            added.updated.append(update_of(db, was))
    return added


def misdating(facts: Facts) -> Fault:
    message = _("This is dated in the future, so it governs nothing. Withdraw it, and add it corrected.")
    return Fault(message, facts.source, _("row {rows}").format(rows=facts.row) if facts.row else "")


def update_of(db: Db, was: Row) -> Update:
    now = fetch(db, "bridges", was["id"])
    new_name = now["name"] if was["name_key"] not in ("", now["name_key"]) else None
    before, after = (Sign(row["posting"], row["gross_limit_t"], row["axle_limit_t"]) for row in (was, now))
    return Update(was["id"], was["name"] or was["number"], was["nk"], now["nk"], before, after, new_name)


def _bridge_for(db: Db, described: Identity, name: str, added: Added) -> int:
    if not (described["name"] or described["number"]):
        raise Ambiguous(Fault(_("This names no bridge. Say which it is for with --bridge."), name))
    found = known_exactly(db, described) or candidates(db, described)
    if len(found) > 1:
        error = Ambiguous(replace(ambiguity([row["id"] for row in found]), file=name))
        error.bridges = tuple(row["id"] for row in found)
        raise error
    added.new_bridges = int(not found)
    return found[0]["id"] if found else new_bridge(db, described)


def ambiguity(bridges: list[int]) -> Fault:
    message = _("This could be any of the bridges {ids}. Give its number or place, or name one by its id.")
    return Fault(message.format(ids=", ".join(f"id:{each}" for each in bridges[:20])))


def file_name(name: str) -> str:
    return name.replace("\\", "/").rpartition("/")[2]


def already_stored(earlier: list[Assessment], facts: Facts) -> Assessment | None:
    """An input that puts back what a later one changed is a correction, and is stored again."""
    for each in reversed(earlier):
        own = each.facts
        if own.digest == facts.digest and own.is_misdated <= facts.is_misdated:
            return each
        is_same_slot = (own.origin, own.seen_from, own.seen_until) == (
            facts.origin,
            facts.seen_from,
            facts.seen_until,
        )
        is_rival = facts.origin == "inventory" or (facts.origin, facts.kind) == ("input", own.kind)
        if is_same_slot and is_rival and not each.withdrawn:
            break
    return None


def is_newest(earlier: list[Assessment], facts: Facts) -> bool:
    return all(each.facts.seen_from <= facts.seen_from for each in earlier if each.stands)


def follow_up(db: Db, bridge: int, edition: Edition, added: Added) -> None:
    """Re-rate it if its condition is newer than its rating. If that fails, it stays due."""
    standing = Standing(history(db, bridge))
    if standing.needs_rerating and standing.rating and standing.condition:
        try:
            _rerate(db, standing.rating, standing.condition, edition)
        except InputError as error:
            row = fetch(db, "bridges", bridge)
            message = _("{bridge} could not be re-rated on its new condition, and has no current sign.")
            added.faults += [Fault(message.format(bridge=row["name"] or row["number"])), *error.faults]
        else:
            added.stored, added.rerated = added.stored + 1, added.rerated + 1
    settle(db, bridge, edition)


def _rerate(db: Db, rating: Assessment, condition: Assessment, edition: Edition) -> None:
    newer = stored_record(db, condition.id, edition.catalogue)
    done = run(with_condition(stored_input(db, rating.id), newer), edition)
    record = done.record()
    facts = _resting_on(record_facts(record, "rerated", done=done), condition.facts, rating.facts.quality)
    facts = replace(facts, made_from=[rating.facts.input_digest, condition.facts.input_digest])
    store(db, rating.bridge, facts, reads_id(db, reads_of(done), edition), record, condition.id)


def _resting_on(facts: Facts, seen: Facts, quality: int) -> Facts:
    kept = ("period", "seen_from", "seen_until", "condition")
    return replace(facts, quality=quality, **{key: getattr(seen, key) for key in kept})


def reassess(workspace: Workspace, bridge: int | None = None) -> Added:
    """Assess again the outdated results of one bridge, or of all. Each bridge is a transaction of its own."""
    edition, added = workspace.edition(), Added("input", bridge)
    with up_to_date(workspace) as db:
        due = db.execute("SELECT * FROM bridges WHERE archived = 0 AND is_due = 1 AND reasons != ''")
        rows = due.fetchall() if bridge is None else [fetch(db, "bridges", bridge)]
    for row in (row for row in rows if _MENDED_BY_REASSESSING.intersection(row["reasons"].split())):
        with up_to_date(workspace, writes=True) as db:
            standing, stored = Standing(history(db, row["id"])), added.stored
            for each in standing.in_use:
                is_replaced = each is standing.rating and standing.needs_rerating
                if (each.changed_tables or each.corrections) and not is_replaced:
                    _assess_again(db, each, edition, added)
            follow_up(db, row["id"], edition, added)
            if added.stored > stored:
                added.updated.append(update_of(db, row))
    return added


def _assess_again(db: Db, earlier: Assessment, edition: Edition, added: Added) -> None:
    try:
        done = run(stored_input(db, earlier.id), edition)
    except InputError as error:
        added.faults += [replace(fault, file=f"id:{earlier.bridge}") for fault in error.faults]
        return
    record = done.record()
    facts = _resting_on(record_facts(record, "reassessed", done=done), earlier.facts, earlier.facts.quality)
    facts = replace(facts, made_from=earlier.facts.made_from or [earlier.facts.digest])
    store(db, earlier.bridge, facts, reads_id(db, reads_of(done), edition), record, earlier.based_on)
    added.stored += 1
