"""A share of the interest that its earner does not keep: "10% of the interest is deducted as tax"."""

from parsing.sheet import Sheet

THE_INTEREST = "[TOTAL SAME UNIT EVERY OFTEN]{0,2} [INTEREST SCHEME]"
SHARES_TAKEN = (
    f"<share: [PERCENT SHARE]> OF {THE_INTEREST}",
    "<share: PERCENT> [AS KA]? TAX",
    "TAX [OF AT IS DEDUCT RATE]{1,4} <share: PERCENT>",
    "INTEREST KA <share: [PERCENT SHARE]>",
    "<share: PERCENT> KA RATE SE TAX",
)


def tax_on_the_interest(sheet: Sheet) -> bool:
    """A result stated in another sentence may be before the tax or after it, so only a lone sum may stand there."""
    marks = sheet.where("TAX DEDUCT")
    hits = (hit for pattern in SHARES_TAKEN for hit in sheet.find(pattern))
    share = next((hit.at("share") for hit in hits if sheet.where("TAX DEDUCT", sheet.sentence(hit.at("share")))), None)
    if share is None or len(sheet.where("PERCENT SHARE")) != 2 or len(sheet.where("MONEY NUMBER")) != 1:
        return False
    sentence = sheet.sentence(share)
    taken = sheet[share].value / (100 if sheet.is_a(share, "PERCENT") else 1)
    is_net = sheet.where("AFTER", sentence) or sheet.contains("AFTER SAME? [TAX DEDUCT]")
    asks_for_the_tax = sheet.contains("CUE IS? TOTAL? (SUM OF)? [TAX DEDUCT] | TAX CUE | AGO TAX")
    if asks_for_the_tax or not 0 < taken < 1 or not sheet.where("INTEREST SCHEME", sentence):
        return False
    if not sheet.asked("INTEREST AMOUNT SUM") and not is_net:
        return False
    sheet.kept = 1 - taken
    sheet.is_taxed_yearly = any(sheet[period].sense == "each" for period in sheet.where("EVERY", sentence))
    sheet.use(*sheet.where("EVERY", sentence) if sheet.is_taxed_yearly else ())
    sheet.use(share, *marks, *sheet.where("REST FALL", range(sentence.start, len(sheet.tokens))))
    sheet.use(*sheet.where("INTEREST", sheet.phrase(share)) if not sheet.where("MONEY NUMBER", sentence) else ())
    return True
