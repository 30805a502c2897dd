// SPDX-License-Identifier: GPL-2.0-only
#include "text.h"

void sim_print(struct sim_text *text, const char *format, ...)
{
	size_t room = text->size - text->length;
	va_list arguments;
	size_t wanted;

	va_start(arguments, format);
	wanted = vsnprintf(text->buffer + text->length, room, format, arguments);
	va_end(arguments);
	text->length += wanted < room ? wanted : room - 1;
}

static int parse_value(const struct sim_option *option, void *field, const char *value)
{
	int *number = field;

	if (option->bytes) {
		if (strlen(value) != 2 * option->bytes)
			return -EINVAL;
		return hex2bin(field, value, option->bytes) ? -EINVAL : 0;
	}
	if (option->choices) {
		for (*number = 0; option->choices[*number]; ++*number)
			if (!strcmp(option->choices[*number], value))
				return 0;
		return -EINVAL;
	}
	if (kstrtoint(value, 0, number) || *number < option->low || *number > option->high)
		return -EINVAL;
	return 0;
}

/* Cuts up @input, and may leave @values half changed: hand it a copy. */
int sim_parse_options(const struct sim_option *table, void *values, char *input)
{
	char *value;

	while ((value = strsep(&input, "\n "))) {
		const struct sim_option *option = table;
		const char *name = strsep(&value, "=");

		if (!*name && !value)
			continue;
		while (option->name && strcmp(option->name, name))
			option++;
		if (!option->name || !value || parse_value(option, values + option->offset, value))
			return -EINVAL;
	}
	return 0;
}

void sim_print_options(const struct sim_option *table, const void *values, struct sim_text *text)
{
	for (const struct sim_option *option = table; option->name; option++) {
		const int *number = values + option->offset;
		const u8 *bytes = values + option->offset;

		sim_print(text, "%s=", option->name);
		for (size_t i = 0; i < option->bytes; i++)
			sim_print(text, "%02x", bytes[i]);
		if (option->choices)
			sim_print(text, "%s", option->choices[*number]);
		else if (!option->bytes)
			sim_print(text, "%d", *number);
		sim_print(text, "\n");
	}
}
