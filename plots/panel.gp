# Sets up the next panel from `heading` and from x_ and y_ label, log, low and high.

if (panel > 0) {
    eval clear_marks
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

# About this many labelled ticks have room.
most_x = (x1 - x0) / (2.6 * em)
most_y = panel_height / (1.9 * em)

unset logscale
set xrange [x_low:x_high]
set yrange [y_low:y_high]
if (x_log) {
    set logscale x
    eval 'set xtics offset 0, 0.25 (' . log_ticks(x_low, x_high, most_x) . ')'
} else {
    # Threads are counted from 1, in whole numbers.
    set xrange [1 - 0.05 * x_high:x_high]
    set xtics offset 0, 0.25 0, ceil(round_up(x_high / most_x))
}
if (y_log) {
    set logscale y
    eval 'set ytics offset 0.4, 0 (' . log_ticks(y_low, y_high, most_y) . ')'
} else {
    set ytics offset 0.4, 0 0, round_up(y_high / most_y)
}
panel = panel + 1
