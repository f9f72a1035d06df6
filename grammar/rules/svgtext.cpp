// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/svgtext.h"

#include "grammar/rules/yaml.h"
#include "support/error.h"

#include <KLocalizedString>

#include <charconv>

namespace Scenery::Grammar::Rules
{
namespace
{

class Scanner
{
public:
    explicit Scanner(std::string_view text)
        : m_rest(text)
    {
    }

    /// The next character that is no separator, or 0 at the end.
    char peek()
    {
        m_rest.remove_prefix(std::min(m_rest.find_first_not_of(" \t\r\n,"), m_rest.size()));
        return m_rest.empty() ? '\0' : m_rest.front();
    }

    bool atLetter()
    {
        const int small = peek() | ' ';
        return small >= 'a' && small <= 'z';
    }

    char take()
    {
        const char next = peek();
        m_rest.remove_prefix(next ? 1 : 0);
        return next;
    }

    double number()
    {
        constexpr double largest = 1e6;
        m_rest.remove_prefix(peek() == '+' ? 1 : 0);
        double value = 0;
        const auto [end, error] = std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), value);
        if (error != std::errc() || !(std::abs(value) <= largest)) {
            fail();
        }
        m_rest.remove_prefix(end - m_rest.data());
        return value;
    }

    Point point()
    {
        const double x = number();
        return {x, number()};
    }

    /// An arc's flags need no separator.
    bool flag()
    {
        if (peek() != '0' && peek() != '1') {
            fail();
        }
        return take() == '1';
    }

    [[noreturn]] void fail() const
    {
        throw Error(m_rest.empty() ? i18n("a value ends too early")
                                   : i18n("cannot read a value from %1 on", inQuotes(m_rest.substr(0, 20))));
    }

private:
    std::string_view m_rest;
};

class PathReader
{
public:
    explicit PathReader(std::string_view text)
        : m_scanner(text)
    {
        for (char command = 0; m_scanner.peek();) {
            if (m_scanner.atLetter()) {
                command = m_scanner.take();
            } else if ((command | ' ') == 'z') {
                m_scanner.fail();
            } else if ((command | ' ') == 'm') {
                command = command == 'm' ? 'l' : 'L';
            }
            read(static_cast<char>(command | ' '), command >= 'a' ? m_at : Point());
        }
    }

    Path path;

private:
    /// @p base is what the coordinates count from.
    void read(char command, Point base)
    {
        if (command != 'm' && path.isEmpty()) {
            m_scanner.fail();
        }
        if (command != 'm' && m_last == 'z') {
            path.moveTo(m_at);
        }
        const auto point = [&] { return base + m_scanner.point(); };
        const auto reflected = [&](std::string_view kin) {
            return kin.find(m_last) == std::string_view::npos ? m_at : m_at * 2 - m_control;
        };
        if (command == 'm') {
            m_start = point();
            path.moveTo(m_start);
        } else if (command == 'l') {
            path.lineTo(point());
        } else if (command == 'h') {
            path.lineTo({base.x + m_scanner.number(), m_at.y});
        } else if (command == 'v') {
            path.lineTo({m_at.x, base.y + m_scanner.number()});
        } else if (command == 'c' || command == 's') {
            const Point first = command == 'c' ? point() : reflected("cs");
            m_control = point();
            path.curveTo(first, m_control, point());
        } else if (command == 'q' || command == 't') {
            m_control = command == 'q' ? point() : reflected("qt");
            const Point end = point();
            path.curveTo(lerp(m_at, m_control, 2.0 / 3), lerp(end, m_control, 2.0 / 3), end);
        } else if (command == 'a') {
            readArc(base);
        } else if (command == 'z') {
            path.close();
        } else {
            m_scanner.fail();
        }
        m_at = command == 'z' ? m_start : path.points().back();
        m_last = command;
    }

    /// The ends are mapped into the space in which the ellipse is the unit circle.
    void readArc(Point base)
    {
        constexpr double nothing = 1e-6;
        const Point radii = m_scanner.point();
        const double turn = m_scanner.number();
        const bool large = m_scanner.flag();
        const bool clockwise = m_scanner.flag();
        const Point end = base + m_scanner.point();
        const Point size = {std::abs(radii.x), std::abs(radii.y)};
        if (std::min(size.x, size.y) < nothing || length(end - m_at) < nothing) {
            path.lineTo(end);
            return;
        }
        Point half = (Transform::scaling(1 / size.x, 1 / size.y) * Transform::turning(-turn)).turn(end - m_at) * 0.5;
        const double growth = std::max(length(half), 1.0);
        half = half * (1 / growth);
        const Point center = leftOf(unit(half)) * (std::sqrt(std::max(1 - dot(half, half), 0.0)) * (large == clockwise ? -1 : 1));
        const double shorter = 2 * std::asin(std::min(length(half), 1.0));
        const Point from = Point() - half - center;
        path.addArc(Transform::moving(lerp(m_at, end, 0.5)) * Transform::turning(turn)
                        * Transform::scaling(size.x * growth, size.y * growth) * Transform::moving(center),
                    std::atan2(from.y, from.x), (large ? 2 * pi - shorter : shorter) * (clockwise ? 1 : -1));
    }

    Scanner m_scanner;
    Point m_at;
    Point m_start;
    Point m_control;
    char m_last = ' ';
};

Transform transformNamed(std::string_view name, const std::vector<double> &values)
{
    const std::size_t count = values.size();
    if (name == "matrix" && count == 6) {
        return {{values[0], values[1]}, {values[2], values[3]}, {values[4], values[5]}};
    }
    if (name == "translate" && (count == 1 || count == 2)) {
        return Transform::moving({values[0], count == 2 ? values[1] : 0});
    }
    if (name == "scale" && (count == 1 || count == 2)) {
        return Transform::scaling(values.front(), values.back());
    }
    if (name == "rotate" && (count == 1 || count == 3)) {
        const Point center = count == 3 ? Point{values[1], values[2]} : Point();
        return Transform::moving(center) * Transform::turning(values[0]) * Transform::moving(center * -1);
    }
    if ((name == "skewX" || name == "skewY") && count == 1) {
        const double slope = std::tan(values[0] * pi / 180);
        return name == "skewX" ? Transform{.y = {slope, 1}} : Transform{.x = {1, slope}};
    }
    throw Error(i18n("cannot read the transform %1", inQuotes(name)));
}

}

Path parsePathData(std::string_view text)
{
    return PathReader(text).path;
}

Transform parseTransform(std::string_view text)
{
    Transform whole;
    for (Scanner scanner(text); scanner.peek();) {
        std::string name;
        while (scanner.atLetter()) {
            name += scanner.take();
        }
        if (scanner.take() != '(') {
            scanner.fail();
        }
        std::vector<double> values;
        while (scanner.peek() != ')') {
            values.push_back(scanner.number());
        }
        scanner.take();
        whole = whole * transformNamed(name, values);
    }
    return whole;
}

std::vector<double> parseNumbers(std::string_view text)
{
    std::vector<double> numbers;
    for (Scanner scanner(text); scanner.peek();) {
        numbers.push_back(scanner.number());
    }
    return numbers;
}

}
