"""Programs of the system that some tests run."""

import os
import shutil
import socket

import pytest


def needs(program):
    """Its path. Without it a test is skipped, and in CI fails."""
    found = shutil.which(program) or shutil.which(program, path="/usr/sbin")
    return found or (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{program} is not installed")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0
