// SPDX-License-Identifier: GPL-2.0-only
/* The kernel's functions that the core uses, for a build on the host. */
#include <ctype.h>

#include "kernel.h"

u8 bitrev8(u8 byte)
{
	u8 reversed = 0;

	for (int bit = 0; bit < 8; bit++)
		reversed = reversed << 1 | (byte >> bit & 1);
	return reversed;
}

int kstrtoint(const char *text, unsigned int base, int *result)
{
	char *end;
	long long value = strtoll(text, &end, base);

	if (end == text || *end || value < INT_MIN || value > INT_MAX)
		return -EINVAL;
	*result = value;
	return 0;
}

int hex2bin(u8 *bytes, const char *text, size_t count)
{
	for (; count; count--, text += 2) {
		char pair[3] = { text[0], text[1] };

		if (!isxdigit(pair[0]) || !isxdigit(pair[1]))
			return -EINVAL;
		*bytes++ = strtol(pair, NULL, 16);
	}
	return 0;
}
