/* SPDX-License-Identifier: GPL-2.0-only */
/* The kernel's names that the core uses, for a build on the host. */
#ifndef SIM_HOST_KERNEL_H
#define SIM_HOST_KERNEL_H

#include <errno.h>
#include <limits.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define u8	unsigned char
#define u16	unsigned short
#define u32	unsigned int
#define u64	unsigned long long

#define BIT(n)			(1UL << (n))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define __printf(text, first)	__attribute((format(printf, text, first)))

static inline long long min(long long a, long long b)
{
	return a < b ? a : b;
}

static inline long long max(long long a, long long b)
{
	return a > b ? a : b;
}

static inline int clamp(int value, int low, int high)
{
	return min(max(value, low), high);
}

static inline u64 div_u64(u64 dividend, u32 divisor)
{
	return dividend / divisor;
}

u8 bitrev8(u8 byte);
int kstrtoint(const char *text, unsigned int base, int *result);
int hex2bin(u8 *bytes, const char *text, size_t count);

#endif
