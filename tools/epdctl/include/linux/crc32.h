/* SPDX-License-Identifier: GPL-2.0-only */
/* Stands in for the kernel's header. */

#ifndef EPDCTL_LINUX_CRC32_H
#define EPDCTL_LINUX_CRC32_H

#include <linux/types.h>
#include <zlib.h>

/* zlib inverts the value on the way in and out, and the kernel does not. */
static inline u32 crc32_le(u32 crc, const u8 *data, size_t size)
{
	return ~crc32_z(~crc, data, size);
}

#endif
