// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/grids/mesh.h"

#include "maps/geo/longitudes.h"
#include "textures/core/parallel.h"

#include <QtMath>

#include <algorithm>

namespace Scenery
{
namespace
{

/// No grid's cells grow so much from one to the next. Models put such jumps on land, or leave out the coordinates there.
constexpr float mostGrowth = 8;
/// A wider quadrangle lies around a pole.
constexpr double widestQuadrangle = 120;
/// A smooth function is followed closely enough by so many quadrangles each way.
constexpr int latticeSide = 256;
constexpr int meshBandRows = 64;

QPointF onGlobe(QPointF point)
{
    return std::abs(point.x()) <= mostLongitude && std::abs(point.y()) <= 90.001 ? point : QPointF(NAN, NAN);
}

QPointF stepBetween(QPointF from, QPointF to)
{
    return {longitudeNear(to.x(), from.x()) - from.x(), to.y() - from.y()};
}

/// The square of the distance between neighbors, in degrees of latitude. The cosine is Bhaskara's, which is ample for ratios.
float squaredGap(QPointF from, QPointF to)
{
    const QPointF step = stepBetween(from, to);
    const double square = (from.y() + to.y()) * (from.y() + to.y()) / 4;
    const double across = step.x() * (32400 - 4 * square) / (32400 + square);
    return static_cast<float>(across * across + step.y() * step.y());
}

double crossOf(QPointF one, QPointF other)
{
    return one.x() * other.y() - one.y() * other.x();
}

std::pair<double, double> spanOf(const std::array<QPointF, 4> &corners, qreal (QPointF::*part)() const)
{
    return std::minmax({(corners[0].*part)(), (corners[1].*part)(), (corners[2].*part)(), (corners[3].*part)()});
}

/// The first and one past the last pixel whose middle lies in the span, where pixels have their middles at whole numbers.
std::pair<int, int> pixelsIn(std::pair<double, double> span, int count)
{
    return {static_cast<int>(std::clamp(span.first + (1 - 1e-7), 0.0, 1.0 * count)),
            static_cast<int>(std::clamp(span.second + (1 + 1e-7), 0.0, 1.0 * count))};
}

/// Gives the pixels within a quadrangle the places between @p first, at its first corner, and @p last, at its third.
void fillQuadrangle(std::vector<std::complex<float>> &places, QSize pixels, const std::array<QPointF, 4> &corners, QPointF first,
                    QPointF last)
{
    const auto [left, right] = pixelsIn(spanOf(corners, &QPointF::x), pixels.width());
    const auto [top, bottom] = pixelsIn(spanOf(corners, &QPointF::y), pixels.height());
    // As two triangles, each with its corner at one end of the diagonal.
    for (int corner = 0; corner <= 2 && left < right && top < bottom; corner += 2, std::swap(first, last)) {
        const QPointF along = corners[corner + 1] - corners[corner];
        const QPointF down = corners[(corner + 3) % 4] - corners[corner];
        const double scale = 1 / crossOf(along, down);
        for (int y = top; y < bottom; ++y) {
            for (int x = left; x < right; ++x) {
                const QPointF offset = QPointF(x, y) - corners[corner];
                const double u = crossOf(offset, down) * scale;
                const double v = crossOf(along, offset) * scale;
                if (u >= -1e-6 && v >= -1e-6 && u + v <= 1 + 1e-6) {
                    places[qsizetype{y} * pixels.width() + x] = {static_cast<float>(first.x() + u * (last.x() - first.x())),
                                                                 static_cast<float>(first.y() + v * (last.y() - first.y()))};
                }
            }
        }
    }
}

}

Mesh::Mesh(QSize cells, const std::vector<double> &longitudes, const std::vector<double> &latitudes)
    : m_cells(cells)
{
    for (const auto &[places, count] : {std::pair{&m_columns, cells.width()}, {&m_rows, cells.height()}}) {
        for (int node = 0; node < count + 2; ++node) {
            places->push_back(std::clamp(node - 0.5, 0.0, 1.0 * count));
        }
    }
    m_nodes.resize(m_columns.size() * m_rows.size());
    for (qsizetype row = 0, cell = 0; row < cells.height(); ++row) {
        for (qsizetype column = 0; column < cells.width(); ++column, ++cell) {
            m_nodes[(row + 1) * m_columns.size() + column + 1] = onGlobe({longitudes[cell], latitudes[cell]});
        }
    }
    addRim();
    findTears(1);
    measure();
}

Mesh::Mesh(QSize cells, const std::function<void(std::span<QPointF>)> &toPoints)
    : m_cells(cells)
{
    for (const auto &[places, count] : {std::pair{&m_columns, cells.width()}, {&m_rows, cells.height()}}) {
        for (int node = 0; node <= latticeSide; ++node) {
            places->push_back(1.0 * count * node / latticeSide);
        }
    }
    for (const double row : m_rows) {
        std::ranges::transform(m_columns, std::back_inserter(m_nodes), [row](double column) { return QPointF(column, row); });
    }
    toPoints(m_nodes);
    std::ranges::transform(m_nodes, m_nodes.begin(), onGlobe);
    findTears(0);
    measure();
}

/// The outer cells reach half a cell beyond their middles.
void Mesh::addRim()
{
    const qsizetype width = std::ssize(m_columns);
    const qsizetype height = std::ssize(m_rows);
    const auto extend = [&](qsizetype node, qsizetype inward) {
        const QPointF point = m_nodes[node + inward] - stepBetween(m_nodes[node + inward], m_nodes[node + 2 * inward]) / 2;
        m_nodes[node] = {point.x(), std::clamp(point.y(), -90.0, 90.0)};
    };
    for (qsizetype row = 1; row < height - 1; ++row) {
        extend(row * width, 1);
        extend(row * width + width - 1, -1);
    }
    for (qsizetype column = 0; column < width; ++column) {
        extend(column, width);
        extend((height - 1) * width + column, -width);
    }
}

/// The quadrangles of a @p rim that was made from their neighbors are as whole as those.
void Mesh::findTears(int rim)
{
    const int width = static_cast<int>(m_columns.size());
    const int height = static_cast<int>(m_rows.size());
    // For each node, whether the edge to the next in its row or column is a jump.
    std::vector<std::array<bool, 2>> jumps(m_nodes.size());
    parallelRows(height, meshBandRows, [&](int first, int end) {
        const auto gapAt = [&](int column, int row, int way) {
            const bool isInside = std::min(column, row) >= rim && column + 1 - way < width - rim && row + way < height - rim;
            const qsizetype node = qsizetype{row} * width + column;
            return isInside ? squaredGap(m_nodes[node], m_nodes[node + (way == 0 ? 1 : width)]) : 0;
        };
        // The gaps before, at and after an edge.
        using Run = std::array<float, 3>;
        const auto isJump = [](Run &run, float next) {
            run = {run[1], run[2], next};
            const auto dwarfs = [&](float other) { return other > 0 && run[1] > mostGrowth * mostGrowth * other; };
            return std::isnan(run[1]) || dwarfs(run[0]) || dwarfs(run[2]);
        };
        std::vector<Run> downs(width);
        for (int column = 0; column < width; ++column) {
            downs[column] = {0, gapAt(column, first - 1, 1), gapAt(column, first, 1)};
        }
        for (int row = first; row < end; ++row) {
            Run along{0, 0, gapAt(0, row, 0)};
            for (int column = 0; column < width; ++column) {
                jumps[qsizetype{row} * width + column] = {isJump(along, gapAt(column + 1, row, 0)),
                                                          isJump(downs[column], gapAt(column, row + 1, 1))};
            }
        }
    });
    m_isWhole.resize(m_nodes.size());
    for (int row = 0; row < height - 1; ++row) {
        for (int column = 0; column < width - 1; ++column) {
            const qsizetype inner = qsizetype{std::clamp(row, rim, height - 2 - rim)} * width + std::clamp(column, rim, width - 2 - rim);
            m_isWhole[qsizetype{row} * width + column] =
                !(jumps[inner][0] || jumps[inner][1] || jumps[inner + width][0] || jumps[inner + 1][1]);
        }
    }
}

void Mesh::measure()
{
    constexpr double leastShareInOrder = 0.9;
    LongitudeCover cover;
    // The quadrangles that run each way round, and the torn ones.
    std::array<qsizetype, 2> turning{};
    qsizetype torn = 0;
    // The westmost and the eastmost longitude that is covered in each degree.
    std::array<std::pair<double, double>, 361> reach;
    reach.fill({INFINITY, -INFINITY});
    m_bounds = {.top = -90, .bottom = 90};
    for (qsizetype row = 0; row + 1 < std::ssize(m_rows); ++row) {
        for (qsizetype node = row * m_columns.size(), end = node + m_columns.size() - 1; node < end; ++node) {
            const std::array<QPointF, 4> corners = cornersOf(node);
            const double area = crossOf(corners[2] - corners[0], corners[3] - corners[1]);
            const auto [west, east] = spanOf(corners, &QPointF::x);
            const bool hasArea = std::abs(area) > 0;
            m_isWhole[node] = m_isWhole[node] && hasArea && east - west < widestQuadrangle;
            torn += hasArea && !m_isWhole[node];
            if (m_isWhole[node]) {
                ++turning[area > 0];
                const double from = longitudeFrom(west, 0);
                auto &[least, most] = reach[static_cast<int>(from)];
                least = std::min(least, from);
                most = std::max(most, from + east - west);
                const auto [south, north] = spanOf(corners, &QPointF::y);
                m_bounds.top = std::max(m_bounds.top, north);
                m_bounds.bottom = std::min(m_bounds.bottom, south);
            }
        }
    }
    m_isConnected = std::ranges::max(turning) > leastShareInOrder * (turning[0] + turning[1] + torn);
    std::vector<std::pair<double, double>> spans;
    std::ranges::copy_if(reach, std::back_inserter(spans), [](const auto &span) { return span.first <= span.second; });
    for (const auto &[west, east] : spans) {
        cover.add(west, east);
    }
    const std::optional<double> gap = cover.widestGap();
    std::tie(m_bounds.left, m_bounds.right) = gap ? std::pair<double, double>{INFINITY, -INFINITY} : std::pair{-180.0, 180.0};
    for (const auto &[west, east] : gap ? spans : decltype(spans)()) {
        m_bounds.left = std::min(m_bounds.left, longitudeFrom(west, gap.value_or(0)));
        m_bounds.right = std::max(m_bounds.right, longitudeFrom(west, gap.value_or(0)) + east - west);
    }
}

std::array<QPointF, 4> Mesh::cornersOf(qsizetype node) const
{
    const qsizetype width = std::ssize(m_columns);
    std::array corners{m_nodes[node], m_nodes[node + 1], m_nodes[node + width + 1], m_nodes[node + width]};
    for (QPointF &corner : corners) {
        corner.rx() = longitudeNear(corner.x(), corners[0].x());
    }
    return corners;
}

bool Mesh::isConnected() const
{
    return m_isConnected;
}

const Bounds &Mesh::bounds() const
{
    return m_bounds;
}

bool Mesh::matches(const Mesh &other) const
{
    // Some hundred places tell two grids apart.
    constexpr int samples = 24;
    if (this == &other || m_cells != other.m_cells) {
        return this == &other;
    }
    int differing = 0;
    for (int row = 0; row < samples; ++row) {
        for (int column = 0; column < samples; ++column) {
            const QPointF place((m_cells.width() - 1.0) * column / samples, (m_cells.height() - 1.0) * row / samples);
            const QPointF point = pointAt(place);
            const float diagonal = std::max(squaredGap(point, pointAt(place + QPointF(1, 1))),
                                            squaredGap(pointAt(place + QPointF(1, 0)), pointAt(place + QPointF(0, 1))));
            differing += squaredGap(point, other.pointAt(place)) > 0.3 * diagonal;
        }
    }
    return differing < samples;
}

QPointF Mesh::pointAt(QPointF place) const
{
    const auto find = [](const std::vector<double> &places, double at) {
        const auto next = std::upper_bound(places.begin() + 1, places.end() - 1, at);
        return std::pair{next - places.begin() - 1, (at - next[-1]) / (*next - next[-1])};
    };
    const auto [column, across] = find(m_columns, place.x());
    const auto [row, down] = find(m_rows, place.y());
    const std::array<QPointF, 4> corners = cornersOf(row * std::ssize(m_columns) + column);
    return (corners[0] * (1 - across) + corners[1] * across) * (1 - down) + (corners[3] * (1 - across) + corners[2] * across) * down;
}

bool Mesh::isAllGap(int column, int row, const GapTest &isGap) const
{
    for (int y = static_cast<int>(m_rows[row]); y < m_rows[row + 1]; ++y) {
        for (int x = static_cast<int>(m_columns[column]); x < m_columns[column + 1]; ++x) {
            if (!isGap(qsizetype{y} * m_cells.width() + x)) {
                return false;
            }
        }
    }
    return true;
}

std::vector<std::complex<float>> Mesh::placesIn(const Bounds &view, QSize pixels, const GapTest &isGap) const
{
    std::vector<std::complex<float>> places(qsizetype{pixels.width()} * pixels.height(), {NAN, NAN});
    const QPointF scale(pixels.width() / (view.right - view.left), pixels.height() / (view.bottom - view.top));
    for (int row = 0; row + 1 < std::ssize(m_rows); ++row) {
        for (int column = 0; column + 1 < std::ssize(m_columns); ++column) {
            const qsizetype node = row * std::ssize(m_columns) + column;
            if (!m_isWhole[node]) {
                continue;
            }
            const std::array<QPointF, 4> points = cornersOf(node);
            const auto [west, east] = spanOf(points, &QPointF::x);
            forEachTurn(west, east, view.left, view.right, [&](double turns) {
                std::array<QPointF, 4> corners;
                std::ranges::transform(points, corners.begin(), [&](QPointF point) {
                    return QPointF((point.x() + turns - view.left) * scale.x() - 0.5, (point.y() - view.top) * scale.y() - 0.5);
                });
                if (!isGap || !isAllGap(column, row, isGap)) {
                    fillQuadrangle(places, pixels, corners, {m_columns[column], m_rows[row]}, {m_columns[column + 1], m_rows[row + 1]});
                }
            });
        }
    }
    return places;
}

}
