import json
import re

import pytest

from grader.evidence import Finding
from grader.review.app import STATIC
from grader.scripts import NamedBy

WORDING = {
    language: json.loads((STATIC / "wording" / f"{language}.json").read_bytes())
    for language in ("de", "en")
}


def sources(folder, pattern):
    return "\n".join(path.read_text(encoding="utf-8") for path in folder.rglob(pattern))


def test_both_languages_have_the_same_phrases_with_the_same_gaps():
    def gaps(phrases):
        return {key: set(re.findall(r"\{(\w+)\}", str(phrase))) for key, phrase in phrases.items()}

    assert gaps(WORDING["de"]) == gaps(WORDING["en"])


def test_every_phrase_that_the_code_names_exists():
    named = {
        *re.findall(r'(?:\bt\(|label: )"([\w.-]+)"', sources(STATIC, "*.js")),
        *(
            f"refused.{code}"
            for code in re.findall(
                r'(?:RefusalError|_refused)\(\s*"(\w+)"', sources(STATIC.parent, "*.py")
            )
        ),
        *(f"named_by.{how}" for how in set(NamedBy) - {NamedBy.TYPED, NamedBy.UNUSED}),
        *(f"finding.{what}" for what in set(Finding) - {Finding.BLANK, Finding.WRITING}),
    }
    assert len(named) > 200
    assert named - WORDING["en"].keys() == set()


@pytest.mark.parametrize(
    "sink", ["innerHTML", "insertAdjacentHTML", "DOMParser", "eval(", "https:"]
)
def test_scripts_parse_no_markup_and_load_nothing_from_elsewhere(sink):
    assert sink not in sources(STATIC, "*.js")
