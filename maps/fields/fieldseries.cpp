// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/fieldseries.h"

#include "maps/fields/scales.h"
#include "maps/geo/longitudes.h"
#include "support/error.h"

#include <KLocalizedString>

#include <cmath>
#include <numbers>

namespace Scenery
{
namespace
{

/// The flow is smooth anyway, so a larger grid would only cost time.
constexpr int mostFlowSide = 256;
/// A picture needs two steps, and the flows of five.
constexpr std::size_t stepsKept = 2;
constexpr std::size_t flowsKept = 8;

template<typename List, typename Make>
auto recall(List &recent, std::size_t kept, int step, Make make)
{
    const auto found = std::ranges::find(recent, step, [](const auto &entry) { return entry.first; });
    if (found != recent.end()) {
        recent.splice(recent.begin(), recent, found);
    } else {
        recent.resize(std::min(recent.size(), kept - 1));
        recent.emplace_front(step, std::make_shared<const decltype(make())>(make()));
    }
    return recent.front().second;
}

/// Keeps a NaN.
float shareOf(const FieldData &field, double value)
{
    return std::clamp((value - field.low) / (field.high - field.low), 0.0, 1.0);
}

template<typename Set>
void setFrom(std::vector<FieldCell> &cells, const FieldData &field, int step, Set set)
{
    const FieldData::Values values = field.read(step);
    for (std::size_t i = 0; i < cells.size(); ++i) {
        if (const double value = (*values)[i]; std::isnan(value)) {
            cells[i].frequency = NAN;
        } else {
            set(cells[i], value);
        }
    }
}

/// Where a cell of the coarser grid has its whole coordinates.
std::complex<double> flowAt(const FlowPlane &flow, int factor, std::complex<double> point)
{
    return std::complex<double>(flow.at(point.real() / factor - 0.5, point.imag() / factor - 0.5)) * static_cast<double>(factor);
}

std::optional<BasePicture> baseOf(const FieldSet &fields, const Plate &plate)
{
    if (fields.base || !fields.color || fields.colorScale != ColorScale::Diverging) {
        return fields.base ? std::optional(fields.base->under(plate)) : std::nullopt;
    }
    // On a white background, a gap would look like the middle of the scale.
    QImage gray(1, 1, QImage::Format_ARGB32_Premultiplied);
    gray.fill(QColor(128, 128, 128, 128));
    return BasePicture{{}, gray, {}}.under(plate);
}

FieldSet matched(FieldSet fields)
{
    fields.match();
    return fields;
}

/// Takes vectors along the grid's own axes to the east and the north.
void turnToCompass(std::vector<FieldCell> &cells, const Mesh &mesh, int width)
{
    for (qsizetype i = 0; i < std::ssize(cells); ++i) {
        const auto [row, column] = std::div(i, qsizetype{width});
        const QPointF from = mesh.pointAt({column + 0.25, row + 0.5});
        const QPointF to = mesh.pointAt({column + 0.75, row + 0.5});
        const std::complex<double> along((longitudeNear(to.x(), from.x()) - from.x()) * std::cos(from.y() * std::numbers::pi / 180),
                                         to.y() - from.y());
        if (std::norm(along) > 0) {
            const auto turned = std::complex(cells[i].direction[0], cells[i].direction[1]) * std::complex<float>(along / std::abs(along));
            cells[i].direction = {turned.real(), turned.imag()};
        }
    }
}

}

std::vector<const FieldData *> FieldSet::all() const
{
    std::vector<const FieldData *> present;
    for (const auto *field : {&frequency, &color, &orientation, &northward}) {
        if (field->has_value()) {
            present.push_back(&field->value());
        }
    }
    return present;
}

bool FieldSet::isOriented() const
{
    return orientation || angles == Angles::Flow;
}

const FieldData *FieldSet::leader() const
{
    const std::vector<const FieldData *> fields = all();
    const auto found = std::ranges::find_if(fields, [](const FieldData *field) { return field->steps.size > 1; });
    return found == fields.end() ? nullptr : *found;
}

int FieldSet::stepCount() const
{
    return leader() ? leader()->steps.size : 1;
}

Plate FieldSet::plate() const
{
    const std::vector<const FieldData *> fields = all();
    const FieldData &best = **std::ranges::max_element(
        fields, {}, [](const FieldData *field) { return std::tuple(field->grid.isGeographic(), field->grid.hasCoordinates()); });
    if (slices == 1) {
        return {best.grid, best.isMeasured};
    }
    Grid slice;
    slice.columns.size = best.grid.columns.size;
    slice.rows.size = best.grid.rows.size / slices;
    return {slice, false};
}

void FieldSet::match()
{
    std::vector<const FieldData *> earlier;
    for (auto *field : {&frequency, &color, &orientation, &northward}) {
        if (field->has_value()) {
            std::ranges::for_each(earlier, [&](const FieldData *one) { matchField(*one, field->value()); });
            earlier.push_back(&field->value());
        }
    }
    if (earlier.empty()) {
        throw UsageError(i18n("there is no field to show: give --frequency, --orientation or --color"));
    }
    const FieldData &first = *earlier.front();
    if (slices > 1 && leader()) {
        throw UsageError(i18n("“%1” has frames, which --frame picks; --slices is for a single grid", leader()->name));
    }
    if (first.grid.rows.size % slices != 0) {
        throw Error(i18n("the %1 rows of “%2” do not divide into %3 slices", first.grid.rows.size, first.name, slices));
    }
    if (angles == Angles::Flow && !leader()) {
        throw UsageError(i18n("there is no optical flow, because no field has more than one frame"));
    }
    if (!coast.isEmpty() && !plate().grid().isGeographic()) {
        throw Error(i18n("the coast cannot be placed, because “%1” has no longitudes and latitudes", first.name));
    }
    if (base) {
        base->under(plate());
    }
}

QStringList FieldSet::warnings() const
{
    QStringList texts = base ? base->under(plate()).warnings : QStringList();
    for (const FieldData *field : all()) {
        texts += field->warnings;
        const auto time = std::ranges::find(field->fixed, Axis::Role::Time, &Axis::role);
        if (time != field->fixed.end() && leader() && leader()->steps.role == Axis::Role::Time) {
            texts << i18n("“%1” has only %2, and is shown with every frame of “%3”", field->name, time->describe(0), leader()->name);
        }
    }
    texts.removeDuplicates();
    return texts;
}

void FieldSet::centerColors()
{
    if (color && colorScale == ColorScale::Diverging && color->low < 0 && color->high > 0) {
        const double reach = std::max(-color->low, color->high);
        std::tie(color->low, color->high) = roundRange(-reach, reach);
    }
}

FieldSeries::FieldSeries(FieldSet fields)
    : m_fields(matched(std::move(fields)))
    , m_plate(m_fields.plate())
    , m_base(baseOf(m_fields, m_plate))
    , m_sliceSize(m_plate.grid().size())
    , m_flowFactor((std::max(m_sliceSize.width(), m_sliceSize.height()) + mostFlowSide - 1) / mostFlowSide)
{
}

const Plate &FieldSeries::plate() const
{
    return m_plate;
}

const std::optional<BasePicture> &FieldSeries::base() const
{
    return m_base;
}

const FieldSet &FieldSeries::fields() const
{
    return m_fields;
}

QSize FieldSeries::sliceSize() const
{
    return m_sliceSize;
}

std::shared_ptr<const std::vector<FieldCell>> FieldSeries::cells(int step) const
{
    const std::scoped_lock lock(m_mutex);
    return recall(m_cells, stepsKept, step, [&] { return makeCells(step); });
}

std::shared_ptr<const std::vector<FieldData::Values>> FieldSeries::values(int step) const
{
    const std::scoped_lock lock(m_mutex);
    return recall(m_values, 1, step, [&] {
        std::vector<FieldData::Values> all;
        std::ranges::transform(m_fields.all(), std::back_inserter(all), [step](const FieldData *field) { return field->read(step); });
        return all;
    });
}

std::vector<FieldCell> FieldSeries::makeCells(int step) const
{
    std::vector<FieldCell> cells(qsizetype{m_sliceSize.width()} * m_sliceSize.height() * m_fields.slices);
    if (const auto &field = m_fields.frequency) {
        setFrom(cells, *field, step, [&](FieldCell &cell, double value) { cell.frequency = shareOf(*field, value); });
    }
    if (const auto &field = m_fields.color) {
        setFrom(cells, *field, step, [&](FieldCell &cell, double value) { cell.color = shareOf(*field, value); });
    }
    addDirections(cells, step);
    return cells;
}

void FieldSeries::addDirections(std::vector<FieldCell> &cells, int step) const
{
    const auto &field = m_fields.orientation;
    if (m_fields.angles == FieldSet::Angles::Flow) {
        const auto flow = flowAfter(std::min(step, m_fields.stepCount() - 2));
        for (int row = 0, i = 0; row < m_sliceSize.height(); ++row) {
            for (int column = 0; column < m_sliceSize.width(); ++column, ++i) {
                const std::complex<double> move = flowAt(*flow, m_flowFactor, {column + 0.5, row + 0.5});
                const QPointF onPlate = m_plate.stepOf({column + 0.5, row + 0.5}, {move.real(), move.imag()});
                cells[i].direction = {static_cast<float>(onPlate.x()), static_cast<float>(-onPlate.y())};
            }
        }
    } else if (field && m_fields.northward) {
        const auto bounded = [](double value) { return static_cast<float>(std::clamp(value, -1e30, 1e30)); };
        setFrom(cells, *field, step, [&](FieldCell &cell, double value) { cell.direction[0] = bounded(value); });
        setFrom(cells, *m_fields.northward, step, [&](FieldCell &cell, double value) { cell.direction[1] = bounded(value); });
        if (field->followsGrid && m_plate.grid().mesh) {
            turnToCompass(cells, *m_plate.grid().mesh, m_sliceSize.width());
        }
    } else if (field && m_fields.angles == FieldSet::Angles::Degrees) {
        // Stripes at 179 and 1 degrees have 0 between them, not 90, so angles are doubled and averaged as vectors.
        setFrom(cells, *field, step, [](FieldCell &cell, double degrees) {
            const auto doubled = static_cast<float>(std::fmod(degrees, 180) * std::numbers::pi / 90);
            cell.direction = {std::cos(doubled), std::sin(doubled)};
        });
    } else if (field) {
        setFrom(cells, *field, step, [&](FieldCell &cell, double value) { cell.direction[0] = shareOf(*field, value); });
    }
}

std::shared_ptr<const FlowPlane> FieldSeries::flowAfter(int step) const
{
    const std::scoped_lock lock(m_mutex);
    const auto patternAt = [this, &field = *m_fields.leader()](int at) {
        return recall(m_patterns, flowsKept, at, [&] {
            Plane<float> shares(m_sliceSize);
            std::ranges::transform(*field.read(at), shares.values.begin(), [&](double value) { return shareOf(field, value); });
            return reduced(shares, m_flowFactor);
        });
    };
    return recall(m_flows, flowsKept, step, [&] { return opticalFlow(*patternAt(step), *patternAt(step + 1)); });
}

FieldSeries::Path FieldSeries::pathBetween(double from, double to) const
{
    // Each flow on the way, and the share of its step for which it acts.
    std::vector<std::pair<std::shared_ptr<const FlowPlane>, double>> legs;
    for (int step = static_cast<int>(std::min(from, to)); step < std::max(from, to); ++step) {
        legs.emplace_back(flowAfter(step), std::clamp(to - step, 0.0, 1.0) - std::clamp(from - step, 0.0, 1.0));
    }
    if (to < from) {
        std::ranges::reverse(legs);
    }
    return [legs, factor = m_flowFactor](std::complex<double> point) {
        for (const auto &[flow, share] : legs) {
            point += share * flowAt(*flow, factor, point + share / 2 * flowAt(*flow, factor, point));
        }
        return point;
    };
}

}
