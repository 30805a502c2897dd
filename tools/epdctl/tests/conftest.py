# SPDX-License-Identifier: GPL-2.0-only
"""Tests of epdctl that need no panel. ../check builds it and runs them."""

from rig import tap


def pytest_configure(config):
    config.pluginmanager.register(tap.Tap(config))
