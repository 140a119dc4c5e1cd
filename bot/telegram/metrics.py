"""What /metrics reports."""

from prometheus_client import Counter, Gauge, Histogram

UPDATES = Counter("byaj_updates", "Updates received, by whether they were new or repeats", ["kind"])
OUTCOMES = Counter("byaj_outcomes", "Questions replied to", ["status", "language"])
SET_ASIDE = Counter("byaj_set_aside", "Updates not served: unreadable, failing or flood", ["reason"])
SENDS = Counter("byaj_sends", "Attempts to send: sent, retried or dropped", ["result"])
LATENCY = Histogram(
    "byaj_reply_seconds",
    "Time from storing an update to Telegram accepting the reply",
    buckets=(0.005, 0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10, 60, 300),
)
QUEUE_DEPTH = Gauge("byaj_queue_depth", "Updates and replies waiting", ["queue"])
LEADER = Gauge("byaj_leader", "1 in the process that answers, 0 in one that stands by")

for _reason in ("unreadable", "failing", "flood"):
    SET_ASIDE.labels(_reason)
