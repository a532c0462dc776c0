# The picture in docs/algorithm.md. This graph has four slices, one with a contracted path, and
# vital edges outside U.

.PHONY: stages-figure

stages-figure: $(BUILD)/vitality ## redraw docs/figures/stages.svg
	$< generate rough 25 --seed 143136 | $< draw - --stages --out docs/figures/stages.svg
