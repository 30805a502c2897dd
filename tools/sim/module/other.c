// SPDX-License-Identifier: GPL-2.0-only
/* Another device on the panels' bus, which sends steadily while a test asks it to. */
#include <linux/kthread.h>
#include <linux/mod_devicetable.h>

#include "module.h"

#define QUEUE_DEPTH	4

struct other_message {
	struct spi_message message;
	struct spi_transfer transfer;
	struct completion done;
	int status;
};

struct other {
	struct spi_device *spi;
	struct sim_board *board;
	u8 *data;
	struct other_message queue[QUEUE_DEPTH];
};

static void other_complete(void *done)
{
	complete(done);
}

static void submit(struct other *other, struct other_message *m, const struct sim_bus_settings *set)
{
	m->transfer = (struct spi_transfer) { .tx_buf = other->data, .len = set->other_bytes };
	spi_message_init_with_transfers(&m->message, &m->transfer, 1);
	init_completion(&m->done);

	if (set->other == SIM_OTHER_ASYNC) {
		m->message.complete = other_complete;
		m->message.context = &m->done;
		m->status = spi_async(other->spi, &m->message);
		if (!m->status)
			return;
	} else {
		m->status = spi_sync(other->spi, &m->message);
	}
	complete(&m->done);
}

static void send_burst(struct other *other, const struct sim_bus_settings *set)
{
	int messages = set->other == SIM_OTHER_ASYNC ? QUEUE_DEPTH : 1;
	struct sim_bus_counts *count = &other->board->count;
	u64 start = ktime_get_ns();

	for (int i = 0; i < messages; i++)
		submit(other, &other->queue[i], set);

	for (struct other_message *m = other->queue; m < other->queue + messages; m++) {
		u64 waited;

		wait_for_completion(&m->done);
		waited = ktime_get_ns() - start;
		spin_lock_irq(&other->board->lock);
		if (m->status || m->message.status)
			count->other_refused++;
		else
			count->other_messages++;
		count->other_worst_wait_ns = max(count->other_worst_wait_ns, waited);
		spin_unlock_irq(&other->board->lock);
	}
}

static int other_thread(void *data)
{
	struct other *other = data;
	struct sim_board *board = other->board;
	struct sim_bus_settings set;

	while (!kthread_should_stop()) {
		spin_lock_irq(&board->lock);
		set = board->set;
		spin_unlock_irq(&board->lock);

		if (set.other == SIM_OTHER_OFF) {
			wait_event_idle(board->other_wait,
					READ_ONCE(board->set.other) || kthread_should_stop());
			continue;
		}
		send_burst(other, &set);
		wait_event_interruptible_hrtimeout(board->other_wait, kthread_should_stop(),
						   ns_to_ktime(set.other_period_us * SIM_US));
	}
	return 0;
}

static void stop_thread(void *thread)
{
	kthread_stop(thread);
}

static int other_probe(struct spi_device *spi)
{
	struct task_struct *thread;
	struct other *other;

	other = devm_kzalloc(&spi->dev, sizeof(*other), GFP_KERNEL);
	if (!other)
		return -ENOMEM;
	other->data = devm_kmalloc(&spi->dev, SIM_OTHER_MAX_BYTES, GFP_KERNEL);
	if (!other->data)
		return -ENOMEM;

	memset(other->data, SIM_OTHER_BYTE, SIM_OTHER_MAX_BYTES);
	other->spi = spi;
	other->board = spi_controller_get_devdata(spi->controller);

	thread = kthread_run(other_thread, other, "ssd16xx-sim-other");
	if (IS_ERR(thread))
		return PTR_ERR(thread);
	return devm_add_action_or_reset(&spi->dev, stop_thread, thread);
}

static const struct of_device_id other_of_match[] = {
	{ .compatible = "ssd16xx,emulator-other" },
	{ }
};

static const struct spi_device_id other_ids[] = {
	{ "emulator-other" },
	{ }
};

struct spi_driver sim_other_driver = {
	.driver = {
		.name = "ssd16xx-sim-other",
		.of_match_table = other_of_match,
	},
	.id_table = other_ids,
	.probe = other_probe,
};
