"""Hands the version and the requirements in settings.ini to setuptools."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import setup

parser = ConfigParser()
parser.read_string((Path(__file__).parent / "settings.ini").read_text(encoding="utf-8"))
settings = parser["DEFAULT"]

setup(
    version=settings["version"],
    description=settings["description"],
    python_requires=">=" + settings["min_python"],
    install_requires=settings["requirements"].split(),
    extras_require={
        key.removesuffix("_requirements"): value.split()
        for key, value in settings.items()
        if key.endswith("_requirements")
    },
)
