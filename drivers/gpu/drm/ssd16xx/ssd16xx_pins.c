// SPDX-License-Identifier: GPL-2.0-only
/* The bus's other wires: the supply, RES# and BUSY. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/interrupt.h>
#include <linux/regulator/consumer.h>
#include <linux/spi/spi.h>

#include "ssd16xx_bus.h"

#define RESET_HIGH_US	10000
/* Early Waveshare boards cut the panel's supply if RES# stays low much longer. */
#define RESET_LOW_US	2000
#define SLACK_US	200

/* BUSY must stay low this long to count, so that a glitch cannot end a refresh. */
#define DEBOUNCE_US	300
#define POLL_US		5000
/* With an interrupt, the level is read again only in case an edge was lost. */
#define RECHECK_US	250000

void ssd16xx_bus_supply(struct ssd16xx_bus *bus, bool on)
{
	int ret;

	if (!bus->vci || on == bus->supplied)
		return;

	ret = on ? regulator_enable(bus->vci) : regulator_disable(bus->vci);
	if (ret)
		ssd16xx_bus_fail(bus, ret, "vci-supply cannot be switched");
	else
		bus->supplied = on;
}

/* Works in spite of a sticky error: it is the last way to turn high voltage off. */
void ssd16xx_bus_reset(struct ssd16xx_bus *bus)
{
	usleep_range(RESET_HIGH_US, RESET_HIGH_US + SLACK_US);
	gpiod_set_value_cansleep(bus->reset, 1);
	usleep_range(RESET_LOW_US, RESET_LOW_US + SLACK_US);
	gpiod_set_value_cansleep(bus->reset, 0);
	usleep_range(RESET_HIGH_US, RESET_HIGH_US + SLACK_US);
}

static irqreturn_t busy_edge(int irq, void *data)
{
	struct ssd16xx_bus *bus = data;

	atomic_inc(&bus->edges);
	wake_up(&bus->edge_wait);

	return IRQ_HANDLED;
}

static bool is_busy(struct ssd16xx_bus *bus)
{
	int level = gpiod_get_value_cansleep(bus->busy);

	if (level < 0)
		ssd16xx_bus_fail(bus, level, "the BUSY pin cannot be read");

	return level > 0;
}

/* Sleep until the count of edges leaves @edges, or for @us. Returns true in the first case. */
static bool wait_for_edge(struct ssd16xx_bus *bus, int edges, s64 us)
{
	us = min_t(s64, us, bus->has_irq ? RECHECK_US : POLL_US);

	return !wait_event_hrtimeout(bus->edge_wait, atomic_read(&bus->edges) != edges,
				     ns_to_ktime(us * NSEC_PER_USEC));
}

/* Whether BUSY goes high in time after the last command, however briefly. */
bool ssd16xx_bus_busy_rises(struct ssd16xx_bus *bus, unsigned int timeout_ms)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), timeout_ms);

	while (!bus->error) {
		s64 left = ktime_us_delta(deadline, ktime_get());
		int edges = atomic_read(&bus->edges);

		if (is_busy(bus))
			return true;
		if (left <= 0)
			return edges != bus->edges_at_command;
		/* Look often enough to see the shortest step even if both its edges are lost. */
		wait_for_edge(bus, edges, min_t(s64, left, POLL_US));
	}

	return false;
}

/* Whether BUSY comes to rest low in time. */
bool ssd16xx_bus_busy_falls(struct ssd16xx_bus *bus, unsigned int timeout_ms)
{
	ktime_t deadline = ktime_add_ms(ktime_get(), timeout_ms);

	while (!bus->error) {
		s64 left = ktime_us_delta(deadline, ktime_get());
		int edges = atomic_read(&bus->edges);

		if (is_busy(bus))
			wait_for_edge(bus, edges, max_t(s64, left, 1));
		else if (!wait_for_edge(bus, edges, DEBOUNCE_US) && !is_busy(bus))
			return true;

		if (left <= 0)
			break;
	}

	return false;
}

static int get_pin(struct device *dev, struct gpio_desc **pin, const char *name,
		   enum gpiod_flags flags, bool required)
{
	*pin = devm_gpiod_get_optional(dev, name, flags);
	if (IS_ERR(*pin))
		return dev_err_probe(dev, PTR_ERR(*pin), "cannot get %s-gpios\n", name);
	if (required && !*pin)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is missing\n", name);

	return 0;
}

static int get_busy_irq(struct ssd16xx_bus *bus)
{
	struct device *dev = &bus->spi->dev;
	int ret, irq = gpiod_to_irq(bus->busy);

	init_waitqueue_head(&bus->edge_wait);

	if (irq == -EPROBE_DEFER)
		return irq;
	if (irq < 0)
		return 0;

	ret = devm_request_any_context_irq(dev, irq, busy_edge,
					   IRQF_TRIGGER_RISING | IRQF_TRIGGER_FALLING,
					   dev_name(dev), bus);
	if (ret == -ENOMEM)
		return ret;

	/* Some GPIO controllers have interrupts, but not on both edges or not for every pin. */
	bus->has_irq = ret >= 0;
	if (!bus->has_irq)
		dev_info(dev, "polling busy-gpios, whose interrupt is refused (%pe)\n",
			 ERR_PTR(ret));

	return 0;
}

int ssd16xx_bus_init_pins(struct ssd16xx_bus *bus)
{
	struct device *dev = &bus->spi->dev;
	int ret;

	ret = get_pin(dev, &bus->reset, "reset", GPIOD_OUT_LOW, true) ?:
	      get_pin(dev, &bus->busy, "busy", GPIOD_IN, true) ?:
	      get_pin(dev, &bus->dc, "dc", GPIOD_OUT_LOW, false) ?:
	      get_pin(dev, &bus->cs1, "solomon,cs1", GPIOD_OUT_LOW, bus->limits.two_chips);
	if (ret)
		return ret;

	if (bus->cs1 && !bus->limits.two_chips)
		return dev_err_probe(dev, -EINVAL,
				     "solomon,cs1-gpios is given, but the panel has one chip\n");

	bus->vci = devm_regulator_get_optional(dev, "vci");
	if (bus->vci == ERR_PTR(-ENODEV))
		bus->vci = NULL;
	if (IS_ERR(bus->vci))
		return dev_err_probe(dev, PTR_ERR(bus->vci), "cannot get vci-supply\n");

	return get_busy_irq(bus);
}
