// SPDX-License-Identifier: GPL-2.0-only
/*
 * random [-r] [-v] SEED STEPS: mix drawing, settings, reads, sleep, power cuts
 * and bus errors, and compare the glass with a model after each quiet spell.
 *
 * -r is for a real clock, and leaves out the steps that wait for long.
 * -v names each step.
 */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "client.h"
#include "model.h"
#include "reader.h"

#define MAX_CLIPS		3000
#define WAKE_ALARM		"/sys/class/rtc/rtc0/wakealarm"

static struct model model;
static struct client client;
static bool client_is_open, real_clock;
static struct framebuffer *front;	/* the client's framebuffer on the plane */
static int pan_x, pan_y;
static struct framebuffer fbdev;	/* our copy */
static struct drm_mode_rect clips[MAX_CLIPS];
static unsigned long checks, steps_done;

static int below(int limit)
{
	return random() % limit;
}

static void sleep_ms(int ms)
{
	usleep(1000 * ms);
}

static struct drm_mode_rect paint(struct framebuffer *fb, int max_side)
{
	static const __u32 colours[] = {
		COLOUR_BLACK, COLOUR_WHITE, COLOUR_BLACK, COLOUR_WHITE, COLOUR_RED,
		0x606060, 0xa0a0a0,
	};
	struct drm_mode_rect rect;

	rect.x1 = below(fb->width);
	rect.y1 = below(fb->height);
	rect.x2 = rect.x1 + 1 + below(max_side) % (fb->width - rect.x1);
	rect.y2 = rect.y1 + 1 + below(max_side) % (fb->height - rect.y1);

	for (int y = rect.y1; y < rect.y2; y++)
		for (int x = rect.x1; x < rect.x2; x++)
			fb->pixels[y * fb->stride + x] = colours[below(ARRAY_SIZE(colours))];

	return rect;
}

static void on_display(const struct framebuffer *fb, int x, int y)
{
	model.source = fb->pixels + y * fb->stride + x;
	model.stride = fb->stride;
	model_convert(&model);
}

static void modeset(void)
{
	if (!client_is_open)
		client_open(&client);
	client_is_open = true;

	front = &client.framebuffers[below(NUM_FRAMEBUFFERS)];
	pan_x = below(MARGIN + 1);
	pan_y = below(MARGIN + 1);
	paint(front, 1000);
	client_set_crtc(&client, front, pan_x, pan_y);
	on_display(front, pan_x, pan_y);
}

static void light_pipe(void)
{
	if (!client_is_open) {
		modeset();
	} else if (!model.source) {
		paint(front, 50);
		client_dpms(&client, true);
		on_display(front, pan_x, pan_y);
	}
}

static bool send_damage(unsigned int count)
{
	if (count <= DRM_MODE_FB_DIRTY_MAX_CLIPS && below(2))
		return client_dirty(&client, front, clips, count);

	return client_commit(&client, front, clips, count);
}

static void draw_clips(unsigned int count, int max_side)
{
	light_pipe();
	for (unsigned int i = 0; i < count; i++)
		clips[i] = paint(front, max_side);
	if (!send_damage(below(8) ? count : 0))
		err(1, "committing %u clips", count);
	model_convert(&model);
}

static void draw(void)
{
	draw_clips(1 + below(4), below(8) ? 24 : 300);
}

static void many_clips(void)
{
	draw_clips(1 + below(MAX_CLIPS), 3);
}

/* Empty, upside down or off the screen. The kernel may refuse them, and nothing has changed. */
static void odd_clips(void)
{
	light_pipe();
	clips[0].x1 = below(2 * front->width) - MARGIN;
	clips[0].y1 = below(2 * front->height) - MARGIN;
	clips[0].x2 = clips[0].x1 + below(8) - 2;
	clips[0].y2 = clips[0].y1 + below(8) - 2;
	send_damage(1);
}

static void flip(void)
{
	light_pipe();
	front = &client.framebuffers[front == client.framebuffers];
	paint(front, 100);
	if (!client_commit(&client, front, NULL, 0))
		err(1, "flipping");
	on_display(front, pan_x, pan_y);
}

static void dpms_off(void)
{
	light_pipe();
	client_dpms(&client, false);
	model.source = NULL;
}

static void client_exits(void)
{
	if (!client_is_open)
		return;
	client_close(&client);
	client_is_open = false;
	model.source = NULL;
}

static void draw_in_fbdev(void)
{
	int fd = open_node(DEVICE "graphics", "fb", "/dev");
	size_t pitch = fbdev.stride * sizeof(*fbdev.pixels);
	struct drm_mode_rect rect;

	if (fd < 0)
		return;
	client_exits();
	rect = paint(&fbdev, 60);
	if (pwrite(fd, fbdev.pixels + rect.y1 * fbdev.stride, (rect.y2 - rect.y1) * pitch,
		   rect.y1 * pitch) < 0)
		err(1, "writing to fbdev");
	close(fd);
	on_display(&fbdev, 0, 0);
}

static void conversion_setting(void)
{
	switch (below(3)) {
	case 0:
		model.threshold = 1 + below(255);
		write_number(EPD "threshold", "", model.threshold);
		break;
	case 1:
		model.dither = !below(3);
		write_number(EPD "dither", "", model.dither);
		break;
	default:
		model.invert = below(2);
		write_number(EPD "invert", "", model.invert);
	}
	model_convert(&model);
}

static void refresh_setting(void)
{
	static const struct {
		const char *path;
		const char *values[4];
	} settings[] = {
		{ EPD "refresh_mode", { "auto", "partial", "full", "fast" } },
		{ EPD "refresh_mode", { "auto", "auto", "auto", "partial" } },
		{ EPD "refresh", { "1", "1", "next", "next" } },
		{ EPD "border", { "white", "white", "black", "red" } },
		{ EPD "ghost_soft_limit", { "0", "1", "5", "50" } },
		{ EPD "ghost_hard_limit", { "0", "2", "30", "30" } },
		{ EPD "min_interval_ms", { "0", "0", "50", "700" } },
		{ EPD "refresh_period_s", { "0", "60", "600", "86400" } },
		{ EPD "vcom_microvolt", { "0", "0", "1000000", "2000000" } },
		{ DEVICE "power/autosuspend_delay_ms", { "0", "100", "3000", "300000" } },
	};
	int i = below(ARRAY_SIZE(settings));
	const char *value = settings[i].values[below(ARRAY_SIZE(settings[i].values))];

	if (!try_write(settings[i].path, value) && errno != EOPNOTSUPP)
		err(1, "%s", settings[i].path);
}

static void read_chip(void)
{
	reader_request(random());
}

static void short_pause(void)
{
	sleep_ms(below(2) ? below(30) : below(real_clock ? 200 : 2500));
}

static void long_pause(void)
{
	sleep_ms(below(4) ? below(10000) : below(400000));
}

static void bus_error(void)
{
	write_number(SIM_BUS "settings", "fail_late=", below(2));
	write_number(SIM_BUS "settings", "fail_transfer=", 1 + below(80));
}

static void chip_hangs(void)
{
	write_text(SIM_PANEL "settings", "busy_next=stuck-until-reset");
}

static void quiet_spell(void)
{
	reader_wait();
	write_text(SIM_BUS "settings", "fail_transfer=0");
	write_text(SIM_PANEL "settings", "busy_next=normal");
	panel_wait_idle();
	model_check(&model);
	checks++;
}

/* The driver cannot see a power cut, so unless the chip slept through it the user must act. */
static void power_cut(void)
{
	long resets;
	bool asleep;

	reader_wait();
	resets = emulator_status("resets");
	asleep = emulator_status("asleep");
	write_text(SIM_PANEL "action", "power-cut");
	if (asleep && emulator_status("resets") == resets)
		return;

	write_text(EPD "refresh", "1");
	quiet_spell();
}

static void suspend(void)
{
	write_text(WAKE_ALARM, "0");
	write_text(WAKE_ALARM, "+300");
	write_text("/sys/power/state", "mem");
}

static void rebind(void)
{
	write_text(DRIVER "unbind", DEVICE_NAME);
	if (emulator_status("high_voltage"))
		errx(1, "the high voltage is on after unbind");
	client_exits();
	write_text(DRIVER "bind", DEVICE_NAME);

	memset(fbdev.pixels, 0, fbdev.size);
	model_default_settings(&model);
	modeset();
}

#define STEP(function, ...) { #function, function, __VA_ARGS__ }

static const struct step {
	const char *name;
	void (*run)(void);
	int weight;
	bool slow;
} steps[] = {
	STEP(draw, 60),
	STEP(many_clips, 2),
	STEP(odd_clips, 4),
	STEP(flip, 4),
	STEP(modeset, 3),
	STEP(dpms_off, 3),
	STEP(client_exits, 1),
	STEP(draw_in_fbdev, 1),
	STEP(conversion_setting, 5),
	STEP(refresh_setting, 12),
	STEP(read_chip, 6),
	STEP(short_pause, 50),
	STEP(long_pause, 8, .slow = true),
	STEP(bus_error, 4),
	STEP(chip_hangs, 1, .slow = true),
	STEP(power_cut, 3),
	STEP(suspend, 1, .slow = true),
	STEP(rebind, 1),
	STEP(quiet_spell, 20),
};

static const struct step *choose_step(void)
{
	const struct step *chosen = NULL;
	int total = 0;

	for (const struct step *step = steps; step < steps + ARRAY_SIZE(steps); step++) {
		if (step->slow && real_clock)
			continue;
		total += step->weight;
		if (below(total) < step->weight)
			chosen = step;
	}

	return chosen;
}

static void report(void)
{
	printf("%lu steps, %lu comparisons of the glass\n", steps_done, checks);
}

static void set_up(void)
{
	/* A supply's regulator can defer the probe. */
	sleep_ms(200);
	model_init(&model);
	fbdev.width = model.panel.width;
	fbdev.height = model.panel.height;
	fbdev.stride = fbdev.width;
	fbdev.size = sizeof(*fbdev.pixels) * fbdev.stride * fbdev.height;
	fbdev.pixels = calloc(1, fbdev.size);
	if (!fbdev.pixels)
		err(1, "calloc");

	reader_start();
	atexit(report);
	modeset();
}

int main(int argc, char **argv)
{
	bool verbose = false;
	int option;

	while ((option = getopt(argc, argv, "rv")) == 'r' || option == 'v') {
		real_clock |= option == 'r';
		verbose |= option == 'v';
	}
	if (option != -1 || argc - optind != 2)
		errx(2, "usage: random [-r] [-v] SEED STEPS");

	srandom(atoi(argv[optind]));
	set_up();
	for (; steps_done < strtoul(argv[optind + 1], NULL, 10); steps_done++) {
		const struct step *step = choose_step();

		if (verbose)
			fprintf(stderr, "%lu %s\n", steps_done, step->name);
		step->run();
	}
	quiet_spell();

	printf("%ld full, %ld fast and %ld partial refreshes, %ld sleeps, %ld power losses\n",
	       emulator_status("full_refreshes"), emulator_status("fast_refreshes"),
	       emulator_status("partial_refreshes"), emulator_status("sleeps"),
	       emulator_status("power_losses"));
	return 0;
}
