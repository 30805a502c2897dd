/* SPDX-License-Identifier: GPL-2.0-only */
/* This directory lets the driver's tables and waveform parser build in user space. */

#ifndef EPDCTL_LINUX_TYPES_H
#define EPDCTL_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>

#define u8	__u8
#define s8	__s8
#define u16	__u16
#define s16	__s16
#define u32	__u32

#define __packed __attribute__((__packed__))

#endif
