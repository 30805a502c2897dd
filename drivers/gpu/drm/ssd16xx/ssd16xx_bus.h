/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The wires to the panel.
 *
 * The first error sticks: later writes, reads and waits do nothing until it is
 * taken with ssd16xx_bus_take_error(). A command sequence is therefore as short
 * as its listing in a datasheet, and never runs on past a lost parameter.
 */

#ifndef SSD16XX_BUS_H
#define SSD16XX_BUS_H

#include <linux/atomic.h>
#include <linux/types.h>
#include <linux/wait.h>

struct gpio_desc;
struct regulator;
struct spi_device;

#define SSD16XX_FAULT_SIZE	200

enum ssd16xx_bus_mode {
	SSD16XX_BUS_DC_PIN,
	SSD16XX_BUS_9_BIT,
	SSD16XX_BUS_9_BIT_PACKED,
};

enum ssd16xx_readback {
	SSD16XX_READBACK_AVAILABLE,
	SSD16XX_READBACK_UNSUPPORTED,
	SSD16XX_READBACK_UNWIRED,
	SSD16XX_READBACK_WORD_SIZE,
};

/**
 * struct ssd16xx_bus_limits - what the chips on the bus need
 * @write_hz: the fastest clock for writes
 * @read_hz: the fastest clock for reads, or 0 if there are none
 * @nop: a command that does nothing, to fill packed words up with
 * @two_chips: there is a second chip with its own select
 */
struct ssd16xx_bus_limits {
	u32 write_hz;
	u32 read_hz;
	u8 nop;
	bool two_chips;
};

struct ssd16xx_bus {
	struct spi_device *spi;
	struct ssd16xx_bus_limits limits;
	enum ssd16xx_bus_mode mode;
	enum ssd16xx_readback readback;

	struct gpio_desc *dc, *cs1, *reset, *busy;
	struct regulator *vci;
	bool supplied;

	/* The next transfer, in memory that is safe for DMA. */
	u16 *words;
	size_t num_words, max_words;

	/* Keeps writes from the second chip. The first cannot be left out. */
	bool first_chip_only;

	bool has_irq;
	wait_queue_head_t edge_wait;
	atomic_t edges;
	int edges_at_command;

	/* What the caller is doing, for the text of a fault. */
	const char *step;
	int error;
	bool transfer_failed;
	char fault[SSD16XX_FAULT_SIZE];

	atomic64_t bytes_sent;
};

/* ssd16xx_bus.c */
int ssd16xx_bus_init(struct ssd16xx_bus *bus, struct spi_device *spi,
		     const struct ssd16xx_bus_limits *limits);
void ssd16xx_bus_write_rows(struct ssd16xx_bus *bus, u8 opcode, const u8 *data, size_t width,
			    unsigned int rows, size_t stride);
void ssd16xx_bus_read(struct ssd16xx_bus *bus, u8 opcode, u8 *data, size_t size);
void ssd16xx_bus_fail(struct ssd16xx_bus *bus, int error, const char *cause);

/* ssd16xx_pins.c */
int ssd16xx_bus_init_pins(struct ssd16xx_bus *bus);
void ssd16xx_bus_supply(struct ssd16xx_bus *bus, bool on);
void ssd16xx_bus_reset(struct ssd16xx_bus *bus);
bool ssd16xx_bus_busy_rises(struct ssd16xx_bus *bus, unsigned int timeout_ms);
bool ssd16xx_bus_busy_falls(struct ssd16xx_bus *bus, unsigned int timeout_ms);

static inline void ssd16xx_bus_write(struct ssd16xx_bus *bus, u8 opcode, const u8 *data,
				     size_t size)
{
	ssd16xx_bus_write_rows(bus, opcode, data, size, 1, 0);
}

/* A command and its parameters, if any. */
#define ssd16xx_bus_command(bus, opcode, ...)				\
({									\
	const u8 __data[] = { 0, ##__VA_ARGS__ };			\
	ssd16xx_bus_write(bus, opcode, __data + 1, sizeof(__data) - 1);	\
})

/* Return the sticky error and let the bus work again. The fault's text stays. */
static inline int ssd16xx_bus_take_error(struct ssd16xx_bus *bus)
{
	int error = bus->error;

	bus->error = 0;
	bus->transfer_failed = false;

	return error;
}

#endif
