"""A few words that complete or change the question before them: "do saal", "and at 10%?", "quarterly"."""

from parsing.followup.fragment import Fragment, fragment_of
from parsing.followup.revise import completes, continues, revised, with_scheme

__all__ = ["Fragment", "completes", "continues", "fragment_of", "revised", "with_scheme"]
