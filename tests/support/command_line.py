"""qgis_process, with the plugin installed from its zip outside the checkout."""

import json
import subprocess

from support.paths import ROOT


class CommandLine:
    def __init__(self, folder):
        subprocess.run([ROOT / "scripts" / "make_profile.sh", folder], check=True)
        self.folder = folder

    def call(self, *arguments):
        command = [self.folder / "bin" / "qgis_process", *map(str, arguments)]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=300)

    def run(self, algorithm, **parameters):
        """The results of a run that must succeed."""
        options = [f"--{name}={value}" for name, value in parameters.items()]
        done = self.call("--json", "run", algorithm, *options)
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]
