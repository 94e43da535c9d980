#!/usr/bin/env python3
"""The seconds that the panel example takes, at first and after each kind of edit. Run it from the project's root."""

import shutil
import tempfile
from pathlib import Path

import product
from score import seconds

# Any option keeps the analysis in the JVM as it was started, which is how Maven runs it.
AS_IN_MAVEN = [product.COMMAND[0], "-Xshare:auto", *product.COMMAND[1:]]
EDITS = {"Nothing changed": ("", ""), "A gate changed": ("minCop: 0.99", "minCop: 0.98"), "One response changed": ("at: 58", "at: 60")}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        study = shutil.copytree("it/panel/src", Path(scratch, "src")) / "studies/panel.yaml"
        text = study.read_text()
        ways = [[*product.COMMAND, "analyze", "--no-report"], [*product.COMMAND, "analyze"], [*AS_IN_MAVEN, "analyze"]]
        print("| Panel | Without reports | With reports | With reports, as in Maven |\n|---|---|---|---|")
        for label, (before, after) in {"First analysis": ("", ""), **EDITS}.items():
            text = text.replace(before, after)
            study.write_text(text)
            times = [seconds([*way, study, "--out", Path(scratch, str(k))]) for k, way in enumerate(ways)]
            print(f"| {label} | {' | '.join(f'{time:.1f}' for time in times)} |", flush=True)
