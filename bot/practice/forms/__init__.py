"""The forms of question. Each is a function that drafts one; its name is the key of its wordings."""

from bot.practice.forms import compound, payments, simple
from bot.practice.forms.form import Form, Kind

FORMS = (*simple.FORMS, *compound.FORMS, *payments.FORMS)

__all__ = ["FORMS", "Form", "Kind"]
