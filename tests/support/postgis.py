"""A PostGIS server of the tests' own, on a private socket and a free loopback port."""

import os
import shutil
import socket
import subprocess
import tempfile
from pathlib import Path

from support.paths import missing

PASSWORD = "s3cret word"


class Postgis:
    """Has the databases gis and other, with PostGIS, and the user surveyor."""

    def __init__(self):
        found = sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
        if not found:
            missing("PostgreSQL is absent: install postgresql and postgresql-postgis")
        self._bin = found[-1].parent
        # Not under pytest's folder, which is closed to other users and too long for a socket.
        self.folder = Path(tempfile.mkdtemp(prefix="geodesy-pg-"))
        self._user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        (self.folder / "password").write_text(PASSWORD)
        if self._user:
            shutil.chown(self.folder, self._user)
        with socket.socket() as probe:
            probe.bind(("127.0.0.1", 0))
            self.port = probe.getsockname()[1]
        access = ["--username=surveyor", "--pwfile=password", "--auth=scram-sha-256"]
        self._call("initdb", "-D", "data", "--no-sync", "--encoding=UTF8", "--locale=C", *access)
        options = f"-k {self.folder} -h 127.0.0.1 -p {self.port} -F"
        self._call("pg_ctl", "start", "-D", "data", "-w", "-l", "log", "-o", options)
        self.sql("CREATE DATABASE gis", "postgres")
        self.sql("CREATE EXTENSION postgis")
        self.sql("CREATE DATABASE other TEMPLATE gis", "postgres")

    def stop(self):
        self._call("pg_ctl", "stop", "-D", "data", "-m", "immediate")
        shutil.rmtree(self.folder)

    def sql(self, statement, database="gis"):
        """The lines that psql prints."""
        address = self.address(dbname=database)
        return self._call("psql", "-XAtq", "-v", "ON_ERROR_STOP=1", "-c", statement, address)

    def address(self, **changes):
        """Connection words, for libpq and for QGIS. None leaves one out."""
        words = {"dbname": "gis", "host": self.folder, "port": self.port, "user": "surveyor"}
        words = {**words, "password": PASSWORD, **changes}
        return " ".join(f"{key}='{value}'" for key, value in words.items() if value is not None)

    def table(self, name, **changes):
        """A table as QGIS itself names it in a parameter."""
        return f'postgres://{self.address(**changes)} table="public"."{name}" (geom)'

    def _call(self, program, *arguments):
        done = subprocess.run(
            [self._bin / program, *arguments],
            cwd=self.folder,
            env={"PATH": os.defpath},  # PROJ_DATA may name the files of another PROJ than its own
            user=self._user,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout.splitlines()
