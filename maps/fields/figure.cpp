// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/fields/figure.h"

#include "maps/geo/longitudes.h"
#include "maps/mapstyle.h"

#include <KLocalizedString>

#include <QPainter>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

constexpr struct {
    int margin = 12;
    int titlePixels = 16;
    int titleLine = 24;
    int textPixels = 13;
    int line = 20;
    int tick = 4;
    int besideDegrees = 62;
    /// Room for a date.
    int besideNumbers = 104;
    int right = 24;
    /// From tick to tick.
    double leastAcross = 70;
    double leastDown = 45;
} figureLayout;

struct AxisTick {
    double coordinate;
    QString label;
};

/// At whole cells, for an axis whose coordinates are dates or that has none.
QList<AxisTick> cellTicks(const Axis &axis, double from, double to, double intervals)
{
    const auto inside = [&](double coordinate, double fallback) {
        const double place = axis.placeOf(coordinate);
        return std::clamp(std::isnan(place) ? fallback : place, 0.0, 1.0 * axis.size);
    };
    const auto [first, last] = std::minmax({inside(from, 0), inside(to, axis.size)});
    const auto step = static_cast<qsizetype>(std::max(1.0, roundStep((last - first) / intervals)));
    QList<AxisTick> ticks;
    for (qsizetype cell = step * static_cast<qsizetype>(first / step) - axis.values.empty(); cell + 0.5 <= last; cell += step) {
        if (cell + 0.5 >= first) {
            ticks.append({axis.coordinateAt(cell + 0.5), axis.values.empty() ? QString::number(cell + 1) : axis.describe(cell)});
        }
    }
    return ticks;
}

QList<AxisTick> ticksAlong(const Axis &axis, Axis::Role role, double from, double to, double intervals)
{
    const bool isInDegrees = role == Axis::Role::Longitude || role == Axis::Role::Latitude;
    if (axis.role == role && (!axis.hasExtent() || axis.momentOf(0))) {
        return cellTicks(axis, from, to, intervals);
    }
    const auto [low, high] = std::minmax(from, to);
    const double step = isInDegrees ? roundDegrees(high - low, intervals) : roundStep((high - low) / intervals);
    QList<AxisTick> ticks;
    for (int i = 0; i <= intervals + 4; ++i) {
        const double value = (std::ceil(low / step - 1e-9) + i) * step;
        if (value <= high + step * 1e-9 && !(role == Axis::Role::Latitude && std::abs(value) > 90)) {
            ticks.append({value,
                          !isInDegrees                        ? tickLabel(value, step)
                              : role == Axis::Role::Longitude ? longitudeText(value)
                                                              : latitudeText(value)});
        }
    }
    return ticks;
}

QString titleOfAxis(const Axis &axis)
{
    return axis.momentOf(0) || axis.isLongitude() || axis.isLatitude() ? axis.name : withUnits(axis.name, axis.units);
}

/// Around @p frame, which has the coordinates @p bounds.
void paintAxes(QPainter &painter, const Grid &grid, const QRectF &frame, const Bounds &bounds, bool hasTitles)
{
    const auto ticksOn = [&](const Axis &axis, Axis::Role ofMesh, double from, double to, double intervals) {
        return grid.mesh ? ticksAlong({}, ofMesh, from, to, std::max(5.0, intervals))
                         : ticksAlong(axis, axis.role, from, to, std::max(5.0, intervals));
    };
    painter.drawRect(frame.adjusted(-0.5, -0.5, 0.5, 0.5));
    const QFontMetricsF metrics(painter.font());
    double free = 0;
    for (const auto &[coordinate, label] :
         ticksOn(grid.columns, Axis::Role::Longitude, bounds.left, bounds.right, frame.width() / figureLayout.leastAcross)) {
        const double x = frame.left() + frame.width() * (coordinate - bounds.left) / (bounds.right - bounds.left);
        const double width = metrics.horizontalAdvance(label);
        const double left = std::min(x - width / 2, frame.right() + figureLayout.right - 2 - width);
        if (left >= free) {
            painter.fillRect(QRectF(std::round(x - 0.5), frame.bottom(), 1, figureLayout.tick + 1), painter.pen().color());
            painter.drawText(QPointF(left, frame.bottom() + figureLayout.tick + 2 + metrics.ascent()), label);
            free = left + width + figureLayout.margin;
        }
    }
    double widest = 0;
    double lastY = -INFINITY;
    for (const auto &[coordinate, label] :
         ticksOn(grid.rows, Axis::Role::Latitude, bounds.top, bounds.bottom, frame.height() / figureLayout.leastDown)) {
        const double y = frame.top() + frame.height() * (coordinate - bounds.top) / (bounds.bottom - bounds.top);
        if (std::abs(y - lastY) < figureLayout.line) {
            continue;
        }
        lastY = y;
        painter.fillRect(QRectF(frame.left() - figureLayout.tick - 1, std::round(y - 0.5), figureLayout.tick + 1, 1),
                         painter.pen().color());
        const QRectF room(0, y - figureLayout.line, frame.left() - 2 * figureLayout.tick, 2 * figureLayout.line);
        const int flags = Qt::AlignRight | Qt::AlignVCenter | Qt::TextWordWrap;
        // Degrees with many decimals are wider than their room.
        const double width = metrics.boundingRect(room, flags, label).width();
        painter.setFont(mapFont(static_cast<int>(figureLayout.textPixels * std::min(1.0, room.width() / width))));
        painter.drawText(room, flags, label);
        widest = std::max(widest, width);
    }
    painter.setFont(mapFont(figureLayout.textPixels));
    if (hasTitles) {
        const int flags = Qt::AlignCenter | Qt::TextDontClip;
        painter.drawText(QRectF(frame.left(), frame.bottom() + figureLayout.line + 2, frame.width(), figureLayout.line), flags,
                         titleOfAxis(grid.columns));
        painter.translate(std::max(0.0, frame.left() - widest - 3 * figureLayout.tick - figureLayout.line), frame.bottom());
        painter.rotate(-90);
        painter.drawText(QRectF(0, 0, frame.height(), figureLayout.line), flags, titleOfAxis(grid.rows));
    }
}

}

QString captionOf(const FieldSet &fields, int step)
{
    QStringList parts;
    if (const FieldData *leader = fields.leader()) {
        parts << i18nc("July (frame 7 of 12)", "%1 (frame %2 of %3)", leader->steps.describe(step), step + 1, leader->steps.size);
    }
    for (const FieldData *field : fields.all()) {
        parts << field->level;
        std::ranges::transform(field->fixed, std::back_inserter(parts), [](const Axis &axis) { return axis.describe(0); });
    }
    parts.removeAll(QString());
    parts.removeDuplicates();
    return parts.join(", "_L1);
}

Figure::Figure(const FieldSet &fields, Detail detail)
    : m_title(fields.title)
    , m_hasCaption(detail != Detail::None && !captionOf(fields, 0).isEmpty())
{
    if (detail != Detail::Full) {
        return;
    }
    const std::vector<const FieldData *> all = fields.all();
    // The components of a vector come last, and are named only if there is nothing else.
    const std::size_t components = fields.northward && all.size() > 2 ? 2 : 0;
    QStringList titles;
    for (const FieldData *field : std::span(all).first(all.size() - components)) {
        titles += field->isMeasured ? QStringList{field->title} : QStringList();
    }
    titles.removeDuplicates();
    m_hasAxes = std::ranges::any_of(all, &FieldData::isMeasured);
    m_hasAxisTitles = m_hasAxes && !fields.plate().grid().isGeographic();
    m_title = m_title.isEmpty() ? titles.join(", "_L1) : m_title;
}

QMargins Figure::margins() const
{
    const int heading = (m_title.isEmpty() ? 0 : figureLayout.titleLine) + (m_hasCaption ? figureLayout.line : 0);
    if (!m_hasAxes) {
        return {0, heading > 0 ? heading + figureLayout.tick : 0, 0, 0};
    }
    return {m_hasAxisTitles ? figureLayout.besideNumbers : figureLayout.besideDegrees,
            heading + figureLayout.margin + 2 * figureLayout.tick, figureLayout.right,
            figureLayout.tick + figureLayout.line * (1 + m_hasAxisTitles)};
}

QImage Figure::draw(const FieldSeries &series, const FieldView &view, QSize size, BackdropRenderer &renderer) const
{
    const double ratio = view.medium.pixelRatio;
    const QSize inner = size.shrunkBy(margins()).expandedTo({1, 1});
    QImage picture = drawFields(series, view, inner * ratio, renderer);
    if (margins().isNull()) {
        return picture;
    }
    QImage figure(size * ratio, QImage::Format_RGB32);
    figure.fill(toPixel(view.medium.tone.background));
    QPainter painter(&figure);
    const QPoint corner(margins().left(), margins().top());
    painter.drawImage(corner * ratio, picture);
    painter.scale(ratio, ratio);
    painter.setPen(QColor(toPixel(view.medium.tone.text)));
    QRect line(figureLayout.margin, figureLayout.tick * (m_hasAxes ? 2 : 1), size.width() - 2 * figureLayout.margin, 0);
    const auto write = [&](const QString &text, const QFont &font, int height) {
        painter.setFont(font);
        line.setHeight(text.isEmpty() ? 0 : height);
        painter.drawText(line, Qt::AlignVCenter, painter.fontMetrics().elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, line.height());
    };
    write(m_title, mapFont(figureLayout.titlePixels, QFont::DemiBold), figureLayout.titleLine);
    write(m_hasCaption ? captionOf(series.fields(), qRound(view.time)) : QString(), mapFont(figureLayout.textPixels), figureLayout.line);

    const GaborView place = placeOfView(series, view, inner);
    const QRect shown =
        (QRectF(QPointF(-place.left, -place.top) * place.zoom, series.plate().size() * place.zoom) & QRectF({}, inner)).toRect();
    if (m_hasAxes && !shown.isEmpty()) {
        const GaborView part{place.zoom, place.left + shown.x() / place.zoom, place.top + shown.y() / place.zoom};
        paintAxes(painter, series.plate().grid(), shown.translated(corner), series.plate().boundsOf(part, shown.size()), m_hasAxisTitles);
    }
    painter.end();
    return figure;
}

}
