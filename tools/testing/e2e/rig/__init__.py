# SPDX-License-Identifier: GPL-2.0-only
"""What the end-to-end tests and the benchmark stand on. It runs inside the guest."""
