# Sets up the next panel from `heading` and from x_ and y_ label, log, low and high.

if (panel > 0) {
    unset label
    unset arrow
    unset object
}
x0 = page_left + (panel % columns) * cell_width + left
y1 = height - key_height - (panel / columns) * cell_height - above
x1 = x0 + cell_width - left - right
y0 = y1 - panel_height
set lmargin at screen x0 / width
set rmargin at screen x1 / width
set tmargin at screen y1 / height
set bmargin at screen y0 / height
set label heading at screen (x0 + x1) / 2 / width, (y1 + 0.9 * em) / height center noenhanced

if (!shared_axes) {
    set label x_label at screen (x0 + x1) / 2 / width, (y0 - 2.8 * em) / height center noenhanced
    set label y_label at screen (x0 - 4.2 * em) / width, (y0 + y1) / 2 / height \
        center rotate by 90 noenhanced
}
if (shared_axes && panel == 0) {
    set label x_label at screen (page_left + left + width - right) / 2 / width, em / height \
        center noenhanced
    set label y_label at screen em / width, (page_below + below + y1) / 2 / height \
        center rotate by 90 noenhanced
}

# The step between labelled ticks: a factor on a logarithmic axis, and 1, 2 or 5 times a power of
# ten on another. There are at most about `most` of them.
log_step(low, high, most) = 10.0**ceil(log10(1.0 * high / low) / most)
round_up(x) = (unit = 10.0**floor(log10(x)), unit * (x <= unit ? 1 : x <= 2 * unit ? 2 : x <= 5 * unit ? 5 : 10))
most_x = (x1 - x0) / (2.6 * em)
most_y = panel_height / (1.9 * em)

unset logscale
set xrange [x_low:x_high]
set yrange [y_low:y_high]
if (x_log) {
    set logscale x
    set xtics log_step(x_low, x_high, most_x) format '10^{%T}' offset 0, 0.25
} else {
    # Threads are counted from 1, in whole numbers.
    set xrange [1 - 0.05 * x_high:x_high]
    set xtics ceil(round_up(x_high / most_x)) format '%g' offset 0, 0.25
}
if (y_log) {
    set logscale y
    set ytics log_step(y_low, y_high, most_y) format '10^{%T}' offset 0.4, 0
} else {
    set ytics round_up(y_high / most_y) format '%g' offset 0.4, 0
}
panel = panel + 1
