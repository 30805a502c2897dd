/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's header. */

#ifndef EPDCTL_LINUX_KERNEL_H
#define EPDCTL_LINUX_KERNEL_H

#include <endian.h>
#include <glib.h>
#include <limits.h>

#define max		MAX
#define clamp		CLAMP
#define le16_to_cpu	le16toh
#define le32_to_cpu	le32toh

static inline long DIV_ROUND_CLOSEST(long value, long divisor)
{
	return (value + (value < 0 ? -divisor : divisor) / 2) / divisor;
}

#endif
