// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/fields/basepicture.h"
#include "maps/fields/colorscale.h"
#include "maps/fields/opticalflow.h"
#include "maps/fields/plate.h"

#include <QPolygonF>

#include <list>
#include <mutex>

namespace Scenery
{

/// Up to three fields on one grid, and how they are to be read.
struct FieldSet {
    /// Orientation shows a range as horizontal to vertical. Over more than a right angle, its ends would look alike.
    static constexpr double scaleDegrees = 90;

    enum class Angles {
        /// The orientation field's range is spread over scaleDegrees.
        Scale,
        /// It holds the angles themselves, anticlockwise from the horizontal.
        Degrees,
        /// It is a vector's eastward component, and `northward` is the other.
        Components,
        /// There is none, and the stripes run along the optical flow to the next step.
        Flow,
    };

    std::optional<FieldData> frequency;
    std::optional<FieldData> orientation;
    std::optional<FieldData> northward;
    std::optional<FieldData> color;
    Angles angles = Angles::Scale;
    /// More than one makes a volume, whose slices stand one below the other in each grid.
    int slices = 1;
    ColorScale colorScale = ColorScale::Spectrum;
    std::optional<BasePicture> base;
    /// Lines in degrees, which are drawn over the fields.
    QList<QPolygonF> coast;
    /// In place of the fields' own.
    QString title;

    /// Those that are there.
    std::vector<const FieldData *> all() const;
    bool isOriented() const;
    /// The field whose optical flow is taken: that of the frequency if it has steps, or else the next that has. Null without steps.
    const FieldData *leader() const;
    int stepCount() const;
    /// That of one slice, with the best coordinates that any field has.
    Plate plate() const;
    /// Fits the fields to each other. Throws Error unless there is one, all have one grid and date, and all else suits that grid.
    void match();
    QStringList warnings() const;
    /// Widens the color's range to lie evenly around zero, if the scale diverges and the range holds zero.
    void centerColors();
};

/// A cell as it is drawn. Where any field has a gap, the frequency is NaN.
struct FieldCell {
    /// Shares of their ranges.
    float frequency = 0.5F;
    float color = 0;
    /// Numbers that can be averaged. For Angles::Scale the first is a share, for Degrees they are a unit vector at twice the angle,
    /// and otherwise a vector.
    std::array<float, 2> direction{};
};

/// Fields in the course of their steps. It reads steps when they are needed, and keeps the last few. Any thread may use it.
class FieldSeries
{
public:
    /// Throws Error if the fields do not fit together.
    explicit FieldSeries(FieldSet fields);

    const FieldSet &fields() const;
    QSize sliceSize() const;
    const Plate &plate() const;
    /// The fields' base, with the coordinates of the plate.
    const std::optional<BasePicture> &base() const;

    /// The functions below throw Error if a file cannot be read.
    std::shared_ptr<const std::vector<FieldCell>> cells(int step) const;

    /// As the file has them, for each of the fields in the order of all().
    std::shared_ptr<const std::vector<FieldData::Values>> values(int step) const;

    /// Takes a point at the time @p from to where the optical flow has it at the time @p to, which may be earlier. Times are in steps,
    /// and points are in cells from the top left corner, with x as the real part.
    using Path = std::function<std::complex<double>(std::complex<double> point)>;
    Path pathBetween(double from, double to) const;

private:
    template<typename Value>
    using Recent = std::list<std::pair<int, std::shared_ptr<const Value>>>;

    std::vector<FieldCell> makeCells(int step) const;
    void addDirections(std::vector<FieldCell> &cells, int step) const;
    std::shared_ptr<const FlowPlane> flowAfter(int step) const;

    FieldSet m_fields;
    Plate m_plate;
    std::optional<BasePicture> m_base;
    QSize m_sliceSize;
    /// The flow is found on a grid that is so many times coarser.
    int m_flowFactor;
    mutable std::recursive_mutex m_mutex;
    mutable Recent<std::vector<FieldCell>> m_cells;
    mutable Recent<std::vector<FieldData::Values>> m_values;
    mutable Recent<Plane<float>> m_patterns;
    mutable Recent<FlowPlane> m_flows;
};

}
