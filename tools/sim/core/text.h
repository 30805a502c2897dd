/* SPDX-License-Identifier: GPL-2.0-only */
/* Text in and out: a bounded buffer, and tables of "name=value" settings. */
#ifndef SIM_TEXT_H
#define SIM_TEXT_H

#include "env.h"

struct sim_text {
	char *buffer;
	size_t size;
	size_t length;
};

/*
 * A setting is an int that takes one of @choices or a number from @low to
 * @high, or else it is an array of @bytes. A table ends with an empty entry.
 */
struct sim_option {
	const char *name;
	size_t offset;
	const char *const *choices;
	int low, high;
	size_t bytes;
};

#define SIM_CHOICES(...)	.choices = (const char *const []){ __VA_ARGS__, NULL }

__printf(2, 3) void sim_print(struct sim_text *text, const char *format, ...);
int sim_parse_options(const struct sim_option *table, void *values, char *input);
void sim_print_options(const struct sim_option *table, const void *values, struct sim_text *text);

#endif
