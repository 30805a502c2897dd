// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <errno.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

#include "panel.h"
#include "reader.h"

static const struct {
	const char *path;
	const char *reply;
	const char *self_test;
} reads[] = {
	{ EPD "otp_user_id", "01 23 45 67 89 ab cd ef 5a a5\n" },
	{ EPD "vcom_otp", "0x3c\n" },
	{ EPD "chip_status" },
	{ EPD "temperature" },
	{ EPD "self_test", .self_test = "wiring" },
	{ EPD "self_test", .self_test = "high-voltage" },
	{ EPD "self_test", .self_test = "ram" },
};

static int channel;
static bool pending;

/* With faults about, any read may fail. None may give a wrong answer. */
static void perform(unsigned int choice)
{
	const char *reply;

	choice %= ARRAY_SIZE(reads);
	if (reads[choice].self_test) {
		if (!try_write(reads[choice].path, reads[choice].self_test) && errno == EREMOTEIO)
			errx(1, "a healthy chip fails the %s test", reads[choice].self_test);
		return;
	}

	reply = try_read(reads[choice].path);
	if (reply && reads[choice].reply && strcmp(reply, reads[choice].reply))
		errx(1, "%s reads as %s", reads[choice].path, reply);
}

void reader_start(void)
{
	unsigned int choice;
	int ends[2];
	pid_t child;

	write_text(SIM_PANEL "settings", "otp_user_id=0123456789abcdef5aa5");
	write_number(SIM_PANEL "settings", "otp_vcom=", 0x3c);

	if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends))
		err(1, "socketpair");
	child = fork();
	if (child < 0)
		err(1, "fork");
	channel = ends[!child];
	close(ends[!!child]);
	if (child)
		return;

	while (read(channel, &choice, sizeof(choice)) > 0) {
		perform(choice);
		if (write(channel, &choice, sizeof(choice)) < 0)
			break;
	}
	_exit(0);
}

void reader_request(unsigned int choice)
{
	reader_wait();
	if (write(channel, &choice, sizeof(choice)) < 0)
		err(1, "asking the reader");
	pending = true;
}

void reader_wait(void)
{
	unsigned int choice;

	if (pending && read(channel, &choice, sizeof(choice)) <= 0)
		errx(1, "the reader has failed");
	pending = false;
}
