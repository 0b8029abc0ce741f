"""A verification in words."""

import json
from collections.abc import Iterator

from bentang.audit.describing import brief
from bentang.audit.differences import Difference
from bentang.audit.recheck_text import recheck_lines
from bentang.audit.verifying import Verification
from bentang.files.numbers import is_number
from bentang.messages import N_, _
from bentang.record.prose import one_line
from bentang.record.safety import Shift
from bentang.record.wording import Wording

_MEANINGS = {
    "sound": N_("SOUND. Recomputing the record gives the same input, tables, steps and results."),
    "same_results": N_(
        "SAME RESULTS. The record names Bentang {recorded}, and {current} confirms every result in it. "
        "Steps or keys differ between the two; those below are not confirmed."
    ),
    "altered": N_("ALTERED. The record is not as Bentang wrote it. Do not rely on it."),
    "altered_table": N_("TABLE ALTERED. A version that the record names was changed in the catalogue."),
    "missing_table": N_(
        "TABLE MISSING. The record cannot be confirmed without every version that it names. "
        "Give the catalogue that it was made with: --catalogue DIR."
    ),
    "other_input": N_("OTHER INPUT. The file given is not the input that the record holds."),
    "not_recomputed": N_(
        "NOT RECOMPUTED. The fingerprint holds, but the results are not confirmed, for the reason below. "
        "The record names Bentang {recorded}, and this is {current}."
    ),
    "newer_record": N_(
        "NEWER RECORD. It names Bentang {recorded}, which is no earlier release than {current}, and it "
        "differs from what this release gives. Whether that is a later release's work or a forgery "
        "cannot be told here. Verify it with Bentang {recorded} or later."
    ),
    "other_results": N_(
        "RESULTS DIFFER. The record names Bentang {recorded}, and {current} gives other results. "
        "This is either a correction in the software, or a forgery that also changed the version and "
        "the fingerprint: the record cannot tell which. Verify it with Bentang {recorded} to find out."
    ),
}
_CORRECTED = N_(
    "RESULTS DIFFER. The record names Bentang {recorded}, and {current} gives other results. Corrections "
    "made since then touch it. A forgery can name an old release too, and the record cannot tell which it "
    "is: only Bentang {recorded} can confirm that it wrote this."
)
_SAFETY = {
    "unsafe": N_(
        "THE OLD RESULT WAS UNSAFE. It allows more than today's release does on the same input. "
        "Do not rely on it, or on a sign or permit based on it; assess again."
    ),
    "unproven": N_(
        "THE OLD RESULT MAY BE UNSAFE. Today's release cannot bear it out on the same input: a check is not "
        "made, or an input is unknown or doubted. Do not rely on it; assess again, and supply what is asked."
    ),
    "overstated": N_(
        "The old decisions allow no more than today's, but a governing number was too favourable. "
        "Assess again before using its numbers."
    ),
    "conservative": N_("The old result was not unsafe: where it differs, it is stricter than today's."),
    "unchanged": N_("The old result was not unsafe: its decisions and governing numbers stand."),
    "refused": N_(
        "THE OLD RESULT MAY BE UNSAFE. Today's release refuses its input, so there is nothing to compare it "
        "with. Do not rely on it; correct the input and assess again."
    ),
    "unknown": N_("Whether the old result was unsafe cannot be told, as it could not be recomputed."),
}
_SHIFTS = {
    "unsafe": N_("unsafe"),
    "unproven": N_("not borne out"),
    "overstated": N_("too favourable"),
    "conservative": N_("stricter than today"),
}
_SHOWN_IN_BRIEF = 8


def meaning(verification: Verification) -> str:
    """What the status means, and what to do about it."""
    is_corrected = verification.status == "other_results" and not verification.unexplained
    message = _(_CORRECTED if is_corrected else _MEANINGS[verification.status])
    return message.format(recorded=verification.recorded_version, current=verification.version)


def safety_texts(verification: Verification) -> Iterator[str]:
    """Whether the old result was unsafe, and whether that is accounted for."""
    if verification.safety:
        yield _(_SAFETY[verification.safety])
    if verification.unexplained:
        yield _("No listed correction explains this difference.")


def shift_word(shift: Shift) -> str:
    return _(_SHIFTS[shift.safety])


def _correction_lines(verification: Verification, wording: Wording) -> Iterator[str]:
    yield from ("\n" + text for text in safety_texts(verification))
    for shift in verification.shifts:
        recorded, today = shift_texts(shift, wording)
        text = _("{path}: recorded {recorded}, today {today}").format(
            path=shift.path, recorded=recorded, today=today
        )
        yield one_line(f"  {text} ({shift_word(shift)})")
    if verification.corrections:
        yield "\n" + _("Corrections that touch this record:")
    for each in verification.corrections:
        risk = _("could make a result unsafe") if each.could_be_unsafe else _("not a matter of safety")
        yield f"  {each.id} ({each.release}; {risk})"
        yield f"    {each.text}"


def shift_texts(shift: Shift, wording: Wording) -> tuple[str, str]:
    """The recorded value and today's."""

    def text(value: object, other: object) -> str:
        if shift.path.endswith(".rf") and is_number(value):
            return wording.rf(value, beside=other if is_number(other) else None)
        return brief(wording, value, shift.path)

    return text(shift.recorded, shift.today), text(shift.today, shift.recorded)


def difference_text(difference: Difference) -> str:
    if difference.message:
        return f"{difference.path}: {difference.message}"
    wordings = {
        "changed": _("{path}: recorded {recorded}, expected {expected}"),
        "added": _("{path}: not in the record, expected {expected}"),
        "dropped": _("{path}: recorded {recorded}, not expected"),
    }
    recorded, expected = (
        json.dumps(v, ensure_ascii=False) for v in (difference.recorded, difference.expected)
    )
    return wordings[difference.change].format(path=difference.path, recorded=recorded, expected=expected)


def verification_lines(verification: Verification, wording: Wording) -> Iterator[str]:
    yield one_line(meaning(verification))
    if verification.status == "altered" and verification.fingerprint_holds:
        yield _("Its fingerprint holds, so whoever changed it made a new fingerprint too.")
    yield from _correction_lines(verification, wording)
    is_brief = verification.passed or (
        verification.status == "other_results" and not verification.unexplained
    )
    shown = verification.differences[: _SHOWN_IN_BRIEF if is_brief else None]
    if shown:
        yield "\n" + _("Differences:")
    yield from (one_line(f"  {difference_text(difference)}") for difference in shown)
    if more := verification.difference_count - len(shown):
        yield "  " + _("… and {count} more.").format(count=more)
    if verification.recheck:
        yield from recheck_lines(verification.recheck, wording, is_reproduced=verification.status == "sound")
    yield ""
    yield from map(one_line, verification.notes)
    if verification.matcher:
        message = _("Recomputed by Bentang {version} with the {matcher} matcher.")
        yield message.format(version=verification.version, matcher=verification.matcher)
    yield one_line(_("Fingerprint: {fingerprint}").format(fingerprint=verification.fingerprint))
    if verification.passed:
        yield _("This does not prove who made the record. Compare the fingerprint with the signed report's.")
