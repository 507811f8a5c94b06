package org.aeroir.app.chart;

import io.fair_acc.chartfx.axes.spi.DefaultNumericAxis;
import io.fair_acc.dataset.events.ChartBits;
import org.aeroir.figure.Axis;
import org.aeroir.figure.draw.Ticks;

/** A ChartFX axis with the ticks that paper has. It reverses by itself, as ChartFX mirrors about a stale length. */
final class PlotAxis extends DefaultNumericAxis {
    private static final double USUAL_WIDTH = 70;

    private final double pixelsPerTick;
    private boolean reversed;

    PlotAxis(double pixelsPerTick) {
        super("", 0, 1, 0.2);
        this.pixelsPerTick = pixelsPerTick;
        setUnit(null);
        setAutoRanging(false);
        setMinorTickCount(0);
    }

    void describe(Axis axis) {
        setName(axis.caption());
        if (reversed != axis.reversed()) {
            reversed = axis.reversed();
            getBitState().setDirty(ChartBits.AxisRange);
        }
    }

    void show(double min, double max) {
        if (min != getMin() || max != getMax()) {
            set(min, max);
            getUserRange().set(min, max);
            // The same ticks may need other decimals.
            getBitState().setDirty(ChartBits.AxisTickLabelText);
        }
    }

    @Override
    public double computePreferredTickUnit(double length) {
        return Ticks.step(getMax() - getMin(), length / pixelsPerTick);
    }

    /** Most labels fit this width, so stacked charts line up and a chart does not jump when its labels change. */
    @Override
    protected double computePrefWidth(double height) {
        return Math.max(USUAL_WIDTH, super.computePrefWidth(height));
    }

    @Override
    public String getTickMarkLabel(double value) {
        return Ticks.label(value, getTickUnit());
    }

    @Override
    public double getDisplayPosition(double value) {
        double share = (value - getMin()) / (getMax() - getMin());
        return getLength() * (runsBackwards() ? 1 - share : share);
    }

    @Override
    public double getValueForDisplay(double position) {
        double share = position / getLength();
        return getMin() + (getMax() - getMin()) * (runsBackwards() ? 1 - share : share);
    }

    private boolean runsBackwards() {
        return reversed || getSide().isVertical();
    }
}
