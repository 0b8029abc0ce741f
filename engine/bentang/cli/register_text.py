"""The register in the terminal."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from bentang.kinds import KINDS
from bentang.messages import N_, _

if TYPE_CHECKING:
    from bentang.register.adding import Added, Sign
    from bentang.register.bridges import Details
    from bentang.register.listing import Bridge

_DUE = {
    "critical": N_("Its condition is critical, or it has failed. Make traffic safe until it is repaired."),
    "rerating": N_("Its condition is newer than its rating. It has no current sign until it is rated again."),
    "disputed_condition": N_(
        "Another file gives a worse NK that may not be older. Inspect it, or correct that."
    ),
    "part_left_out": N_("Its latest condition leaves out a part that was worse. Inspect that part."),
    "misdated": N_("An assessment is dated after the day on which it was added. Withdraw it."),
    "row_set_aside": N_("Its row in the last inventory was set aside. Correct it, and add it again."),
    "permit_unsupported": N_("A permit in force is not supported by a current rating."),
    "permit_expiring": N_("A permit expires soon."),
    "table_changed": N_("A table that its result read has changed. Run `bentang register reassess`."),
    "corrected": N_("A correction in this release touches its result. Run `bentang register reassess`."),
    "inspection_never": N_("No dated inspection is on record."),
    "inspection_due": N_("An inspection is due by {day}."),
    "inspection_overdue": N_("An inspection was due by {day}."),
}


def added_lines(added: "Added") -> Iterator[str]:
    text = _("New bridges: {new_bridges}. Assessments stored: {stored}; there already: {unchanged}.")
    yield text.format(**vars(added))
    yield from added.notes
    if added.rerated:
        yield _("Re-rated on a newer condition: {count}").format(count=added.rerated)
    if added.set_aside:
        yield _("Rows set aside or refused a rating: {count}").format(count=added.set_aside)
    for each in added.updated:
        if each.new_name:
            text = _("id:{bridge} was {name}, and is now {new_name}. If that is another bridge, withdraw it.")
            yield text.format(**vars(each))
        if each.nk is not None and each.nk < (each.nk_before or 0):
            text = _("id:{bridge} {name} improved from NK {nk_before} to {nk}. Check that it was repaired.")
            yield text.format(**vars(each))
        if not each.keeps_sign:
            yield f"id:{each.bridge} {each.name}: {_sign(each.sign_before)} → {_sign(each.sign)}"
    if added.bridge:
        yield f"bentang register show id:{added.bridge}"


def _limits(sign: "Bridge | Sign") -> str:
    return " / ".join(f"{limit:g} t" for limit in (sign.gross_limit_t, sign.axle_limit_t) if limit)


def _sign(sign: "Sign") -> str:
    return f"{sign.posting} {_limits(sign)}".rstrip()


def bridge_line(bridge: "Bridge") -> str:
    nk = "NK -" if bridge.nk is None else f"NK {bridge.nk}"
    cells = [f"{f'id:{bridge.id}':8}", f"{bridge.number or '-':14}", f"{bridge.name or '-':28}", nk]
    marks = [_("(archived)")] * bridge.archived
    return "  ".join([*cells, bridge.posting, _limits(bridge), *marks]).rstrip()


def due_lines(bridge: "Bridge") -> Iterator[str]:
    return (f"    {_(_DUE[reason]).format(day=bridge.inspection_due_on)}" for reason in bridge.due)


def details_lines(found: "Details") -> Iterator[str]:
    yield bridge_line(found.bridge)
    yield from due_lines(found.bridge)
    yield from (f"    {', '.join(each.changed_tables + each.corrections)}" for each in found.outdated)
    yield from (f"    {part}: NK {nk}" for part, nk in found.left_out.items())
    yield from (f"    {line}" for line in found.bridge.set_aside.splitlines())
    if found.trend:
        yield "\nNK: " + " → ".join(f"{each.nk} ({each.period or each.day})" for each in found.trend)
    yield "\n" + _("Assessments, by id:")
    for each in found.timeline:
        facts = each.facts
        told = [
            _(KINDS[facts.kind].title),
            "" if facts.nk is None else f"NK {facts.nk}",
            facts.outcome.get("posting"),
        ]
        told.append(facts.source or facts.origin)
        told.append(each.withdrawn and _("withdrawn: {reason}").format(reason=each.withdrawn))
        day = facts.period or facts.seen_from or facts.as_of
        yield f"{each.id:6}  {day:10}  {', '.join(filter(None, told))}"
    if found.letters:
        yield "\n" + _("Letters, by id:")
    for letter in found.letters:
        terms = letter.terms
        yield f"{letter.id:6}  {terms.number}  {terms.name}  {letter.status}  {terms.valid_until or '-'}"
