// SPDX-License-Identifier: GPL-2.0-only
/* The state that the board's devices share, and the bus's own settings. */
#include "module.h"

#define OPTION(field, ...)	{ #field, offsetof(struct sim_bus_settings, field), __VA_ARGS__ }

static const struct sim_option options[] = {
	OPTION(fail_transfer, .low = -1, .high = INT_MAX),
	OPTION(fail_late, .high = 1),
	OPTION(fail_gpio, .low = -1, .high = INT_MAX),
	OPTION(fail_irq, .high = 1),
	OPTION(other, SIM_CHOICES("off", "sync", "async")),
	OPTION(other_bytes, .low = 1, .high = SIM_OTHER_MAX_BYTES),
	OPTION(other_period_us, .low = 1, .high = INT_MAX),
	{ }
};

/* Also brings the panel up to the present. */
struct sim_panel *sim_lock_panel(struct sim_slot *slot, unsigned long *flags)
	__acquires(&slot->board->lock)
{
	spin_lock_irqsave(&slot->board->lock, *flags);
	sim_advance(slot->panel, ktime_get_ns());
	return slot->panel;
}

void sim_unlock_panel(struct sim_slot *slot, unsigned long flags)
	__releases(&slot->board->lock)
{
	sim_schedule_edge(slot);
	spin_unlock_irqrestore(&slot->board->lock, flags);
}

/* Whether the failure that was set for the Nth time, or for all times, comes now */
bool sim_strikes(int *countdown)
{
	return *countdown < 0 || (*countdown > 0 && !--*countdown);
}

int sim_configure_bus(struct sim_board *board, char *input)
{
	struct sim_bus_settings set = board->set;

	if (sim_parse_options(options, &set, input))
		return -EINVAL;
	board->set = set;
	wake_up(&board->other_wait);
	return 0;
}

void sim_report_bus_settings(struct sim_board *board, struct sim_text *text)
{
	sim_print_options(options, &board->set, text);
}

void sim_report_bus_status(struct sim_board *board, struct sim_text *text)
{
	const struct sim_bus_counts *count = &board->count;

	sim_print(text, "transfers=%llu\nfailed_transfers=%llu\n", count->transfers,
		  count->failed_transfers);
	sim_print(text, "gpio_requests=%llu\ngpios_held=%u\ninterrupts=%llu\n",
		  count->gpio_requests, board->gpios_held, count->interrupts);
	sim_print(text, "other_messages=%llu\nother_refused=%llu\n", count->other_messages,
		  count->other_refused);
	sim_print(text, "other_disturbed=%llu\nother_worst_wait_ns=%llu\n", count->other_disturbed,
		  count->other_worst_wait_ns);
}
