// SPDX-License-Identifier: GPL-2.0-only
/* The bus of a struct recorded_chip. */

#include "../ssd16xx_regs.h"
#include "helpers.h"

static struct recorded_chip *to_recorded(struct ssd16xx_bus *bus)
{
	return container_of(bus, struct recorded_chip, chip.bus);
}

static __printf(2, 3) void note(struct ssd16xx_bus *bus, const char *format, ...)
{
	struct recorded_chip *rec = to_recorded(bus);
	va_list args;

	if (rec->log_size)
		rec->log_size += scnprintf(rec->log + rec->log_size,
					   sizeof(rec->log) - rec->log_size, " ");

	va_start(args, format);
	rec->log_size += vscnprintf(rec->log + rec->log_size, sizeof(rec->log) - rec->log_size,
				    format, args);
	va_end(args);
}

int ssd16xx_bus_init(struct ssd16xx_bus *bus, struct spi_device *spi,
		     const struct ssd16xx_bus_limits *limits)
{
	bus->limits = *limits;

	return 0;
}

void ssd16xx_bus_write_rows(struct ssd16xx_bus *bus, u8 opcode, const u8 *data, size_t width,
			    unsigned int rows, size_t stride)
{
	int size = width * rows;

	to_recorded(bus)->goes_busy = opcode == SSD16XX_ACTIVATE || opcode == SSD16XX_SW_RESET;

	if (!size)
		note(bus, "%02x", opcode);
	else if (size <= SSD16XX_MAX_PARAMETERS)
		note(bus, "%02x=%*phN", opcode, size, data);
	else
		note(bus, "%02x[%d]%s", opcode, size, bus->first_chip_only ? "first" : "");
}

void ssd16xx_bus_fail(struct ssd16xx_bus *bus, int error, const char *cause)
{
	note(bus, "failed");
}

void ssd16xx_bus_supply(struct ssd16xx_bus *bus, bool on)
{
	note(bus, on ? "on" : "off");
}

void ssd16xx_bus_reset(struct ssd16xx_bus *bus)
{
	note(bus, "reset");
}

bool ssd16xx_bus_busy_rises(struct ssd16xx_bus *bus, unsigned int timeout_ms)
{
	return to_recorded(bus)->goes_busy;
}

bool ssd16xx_bus_busy_falls(struct ssd16xx_bus *bus, unsigned int timeout_ms)
{
	note(bus, "wait");

	return true;
}
