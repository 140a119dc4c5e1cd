from bot.wording.document import Bold, Fold, Pre, Reply


def test_renders_to_text_and_to_escaped_html():
    reply = Reply.of((Bold("a<b"), " & c"), "", Fold(("1. x", Bold("2. y"))), Pre("<1>"))
    assert reply.plain() == "a<b & c\n\n1. x\n2. y\n<1>"
    assert reply.html() == (
        "<b>a&lt;b</b> &amp; c\n\n<blockquote expandable>1. x\n<b>2. y</b></blockquote>\n<pre>&lt;1&gt;</pre>"
    )
    assert reply.unfolded().html() == "<b>a&lt;b</b> &amp; c\n\n1. x\n<b>2. y</b>\n<pre>&lt;1&gt;</pre>"


def test_a_long_reply_loses_its_last_working_before_any_answer():
    reply = Reply.of("first", Fold(("a" * 3000,)), "second", Fold(("b" * 3000,)), "third")
    assert reply.html() == f"first\n<blockquote expandable>{'a' * 3000}</blockquote>\nsecond\n…\nthird"


def test_a_reply_at_the_limit_is_whole():
    assert Reply.of("a" * 4000, "b" * 95).html() == "a" * 4000 + "\n" + "b" * 95


def test_a_cut_counts_utf16_units_and_splits_no_number():
    html = Reply.of("😀 12,345 " * 1000).html()
    assert 4080 < len(html.encode("utf-16-le")) // 2 <= 4096
    assert set(html.split()) == {"😀", "12,345", "…"}


def test_styles_stop_at_a_hundred_entities():
    html = Reply(tuple(Bold("x") for _ in range(150))).html()
    assert (html.count("<b>"), html.count("x")) == (100, 150)


def test_half_a_surrogate_pair_is_replaced():
    assert Reply.of("a\ud83d").html() == Reply.of("a\ud83d").plain() == "a?"
