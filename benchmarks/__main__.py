"""`make bench`. Name parts to run only those: python -m benchmarks idle memory"""

import os
import platform
import sys

from benchmarks import answering, serving

PARTS = {
    "questions": answering.report_questions,
    "lengths": answering.report_lengths,
    "start": serving.report_start_up,
    "idle": serving.report_idle_reply,
    "throughput": serving.report_throughput,
    "memory": serving.report_memory,
}

chosen = sys.argv[1:] or list(PARTS)
if not set(chosen) <= set(PARTS):
    sys.exit(f"The parts are: {' '.join(PARTS)}")
print(
    f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}"
)
for part in chosen:
    PARTS[part]()
