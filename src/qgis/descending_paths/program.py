# SPDX-License-Identifier: GPL-3.0-or-later
"""Finds the program sdp and runs it."""
import json
import os
import re
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Dict, Iterator, List, Optional

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtCore import QProcess

PROGRAM_SETTING = "SDP_PROGRAM"

_DONE, _SOME_TARGET_UNREACHED = 0, 3  # The exit statuses that come with results.
_PROGRESS = re.compile(r"sdp: progress: (\d+)% (.*)")
_NOTE = "sdp: note: "


@dataclass
class Report:
    """What a run of sdp says, apart from its files."""

    document: Dict[str, Any]  # The JSON.
    text: List[str]  # The notes and the summary, line by line.


def find_program() -> str:
    """The file of sdp. If there is none, the exception says how to get it."""
    chosen = ProcessingConfig.getSetting(PROGRAM_SETTING)
    # A desktop often starts QGIS without ~/.local/bin on its PATH.
    for name in [chosen] if chosen else ["sdp", os.path.expanduser("~/.local/bin/sdp")]:
        if found := shutil.which(name):
            return str(found)
    raise QgsProcessingException(
        (f"{chosen} is not a program. " if chosen else "The program sdp was not found. ")
        + "To install sdp, run these in the folder of the Shortest_descending_path project: 'cmake/install-deps.sh', "
        "'cmake/build.sh build' and 'cmake --install build --prefix ~/.local'. If it is installed elsewhere, name it "
        "under Settings > Options > Processing > Providers > Descending paths.")


def run_program(arguments: List[str], scratch: Path, feedback: QgsProcessingFeedback) -> Optional[Report]:
    """Runs sdp, without a shell, and passes on what it says. Gives None if the user cancels."""
    program = find_program()
    feedback.pushCommandInfo(shlex.join([program, *arguments]))
    document = scratch / "report.json"
    process = QProcess()
    process.setStandardInputFile(os.devnull)
    process.setStandardOutputFile(str(document))
    process.setReadChannel(QProcess.ProcessChannel.StandardError)
    process.start(program, arguments)
    if not process.waitForStarted():
        raise QgsProcessingException(f"{program} cannot be started: {process.errorString()}")

    text = []
    stage = None
    for line in _lines_of(process, feedback):
        if progress := _PROGRESS.fullmatch(line):
            feedback.setProgress(int(progress[1]))
            if progress[2] != stage:
                stage = progress[2]
                feedback.setProgressText(stage.capitalize())
        elif line.startswith(_NOTE):
            text.append("Note: " + line[len(_NOTE):])
            feedback.pushWarning(text[-1])
        else:
            text.append(line)
            feedback.pushConsoleInfo(line)

    if feedback.isCanceled():
        _stop(process)
        return None
    if process.exitStatus() != QProcess.ExitStatus.NormalExit:
        raise QgsProcessingException("sdp was killed or crashed. The machine may have run out of memory.")
    if process.exitCode() not in (_DONE, _SOME_TARGET_UNREACHED):
        raise QgsProcessingException(text[-1] if text else f"sdp ended with status {process.exitCode()}")
    try:
        return Report(json.loads(document.read_bytes()), text)
    except ValueError as error:
        raise QgsProcessingException(f"{program} did not answer as sdp does: {error}") from error


def _lines_of(process: QProcess, feedback: QgsProcessingFeedback) -> Iterator[str]:
    """The lines of standard error as they come, until the process ends or the user cancels."""
    while not feedback.isCanceled():
        if process.canReadLine():
            yield bytes(process.readLine()).decode(errors="replace").rstrip("\n")
        elif process.state() == QProcess.ProcessState.NotRunning:
            return
        else:
            process.waitForReadyRead(100)


def _stop(process: QProcess) -> None:
    """Asks first, which lets sdp remove the files that it has begun."""
    process.terminate()
    if not process.waitForFinished(3000):
        process.kill()
        process.waitForFinished()
