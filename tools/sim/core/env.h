/* SPDX-License-Identifier: GPL-2.0-only */
/* The little that the core needs from the kernel, or from the host in its place. */
#ifndef SIM_ENV_H
#define SIM_ENV_H

#ifdef __KERNEL__
#include <linux/bitrev.h>
#include <linux/errno.h>
#ifdef HAVE_HEX_H
#include <linux/hex.h>
#endif
#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>
#else
#include "../host/kernel.h"
#endif

#define SIM_US		1000ULL
#define SIM_MS		(1000 * SIM_US)
#define SIM_NEVER	(~0ULL)

#endif
