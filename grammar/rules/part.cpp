// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/part.h"

#include "grammar/rules/limits.h"
#include "grammar/rules/lookfiles.h"
#include "grammar/rules/svgtext.h"
#include "grammar/rules/yaml.h"
#include "support/error.h"

#include <KLocalizedString>
#include <QXmlStreamReader>

using namespace Qt::StringLiterals;

namespace Scenery::Grammar::Rules
{
namespace
{

/// What an element inherits from its groups.
struct Inherited {
    Transform place;
    std::optional<Paint> paint = {};
    bool isLine = false;
    bool gap = false;
    bool within = false;
    bool evenOdd = false;
    double strokeWidth = 1;
    std::string socket = {};
};

class PartReader
{
public:
    PartReader(const QByteArray &document, std::span<const std::string_view> roles)
        : m_xml(document)
        , m_roles(roles)
    {
    }

    Part read()
    {
        while (m_xml.readNext() != QXmlStreamReader::StartElement && !m_xml.atEnd()) {
            if (m_xml.isDTD() && !m_xml.entityDeclarations().isEmpty()) {
                throw Error(i18n("entities are not allowed"));
            }
        }
        if (m_xml.isStartElement()) {
            enterElement();
            readChildren(inherit({page()}), 1);
        }
        while (!m_xml.atEnd()) {
            m_xml.readNext();
        }
        if (m_xml.hasError()) {
            m_line = static_cast<int>(m_xml.lineNumber());
            throw Error(i18n("this is not XML: %1", m_xml.errorString()));
        }
        return std::move(m_part);
    }

    int line() const
    {
        return m_line;
    }

private:
    void enterElement()
    {
        m_line = static_cast<int>(m_xml.lineNumber());
        m_attributes = m_xml.attributes();
    }

    std::string attribute(const char *name) const
    {
        return m_attributes.value(QLatin1StringView(name)).toUtf8().toStdString();
    }

    /// From the style, or else from the attribute of that name.
    std::string property(const char *name) const
    {
        for (const QStringView entry : m_attributes.value("style"_L1).tokenize(u';')) {
            if (const qsizetype colon = entry.indexOf(u':'); colon > 0 && entry.first(colon).trimmed() == QLatin1StringView(name)) {
                return entry.sliced(colon + 1).trimmed().toUtf8().toStdString();
            }
        }
        return attribute(name);
    }

    static double lengthOf(std::string_view text, double fallback = 0)
    {
        const std::vector<double> numbers = parseNumbers(text.ends_with("px") ? text.substr(0, text.size() - 2) : text);
        return numbers.empty() ? fallback : numbers.front();
    }

    Point pointOf(const char *x, const char *y) const
    {
        return {lengthOf(attribute(x)), lengthOf(attribute(y))};
    }

    Transform page() const
    {
        const std::vector<double> box = parseNumbers(attribute("viewBox"));
        if (m_xml.name() != "svg"_L1 || box.size() != 4 || std::min(box[2], box[3]) < Limits::leastSize) {
            throw Error(i18n("a part starts with an “svg” element that has a “viewBox”"));
        }
        const double scale = 2 / std::max(box[2], box[3]);
        return Transform::scaling(scale, scale) * Transform::moving({-box[0] - box[2] / 2, -box[1] - box[3] / 2});
    }

    Inherited inherit(Inherited state) const
    {
        for (const char *effect : {"clip-path", "mask", "filter"}) {
            if (const std::string value = property(effect); !value.empty() && value != "none") {
                throw Error(i18n("%1 is not supported; make the shape one plain path", inQuotes(effect)));
            }
        }
        state.place = state.place * parseTransform(attribute("transform"));
        state.strokeWidth = lengthOf(property("stroke-width"), state.strokeWidth);
        if (const std::string rule = property("fill-rule"); !rule.empty()) {
            state.evenOdd = rule == "evenodd";
        }
        for (const QStringView word : m_attributes.value("class"_L1).tokenize(u' ', Qt::SkipEmptyParts)) {
            applyClass(word.toUtf8().toStdString(), state);
        }
        return state;
    }

    void applyClass(std::string_view name, Inherited &state) const
    {
        constexpr std::string_view socketPrefix = "socket-";
        if (const std::optional<Paint> paint = paintNamed(name, m_roles)) {
            state.paint = paint;
        } else if (name == "line") {
            state.isLine = true;
        } else if (name == "gap") {
            state.gap = true;
        } else if (name == "within") {
            state.within = true;
        } else if (name.starts_with(socketPrefix) && name != socketPrefix) {
            state.socket = name.substr(socketPrefix.size());
        } else {
            throw Error(i18n("the class %1 is not line, gap, within, socket-NAME, or one of the roles: own, inlay, cut, %2", inQuotes(name),
                             listed(m_roles)));
        }
    }

    void readChildren(const Inherited &parent, int nesting)
    {
        static const QStringList unseen = {u"defs"_s, u"style"_s, u"metadata"_s, u"title"_s, u"desc"_s};
        if (nesting > Limits::nesting) {
            throw Error(i18n("groups are nested more than %1 deep", Limits::nesting));
        }
        while (m_xml.readNextStartElement()) {
            enterElement();
            const bool isForeign = !m_xml.namespaceUri().isEmpty() && m_xml.namespaceUri() != "http://www.w3.org/2000/svg"_L1;
            if (isForeign || unseen.contains(m_xml.name()) || property("display") == "none") {
                m_xml.skipCurrentElement();
            } else if (const Inherited state = inherit(parent); m_xml.name() == "g"_L1) {
                readChildren(state, nesting + 1);
            } else {
                state.socket.empty() ? addPiece(state) : addSocket(state);
                m_xml.skipCurrentElement();
            }
        }
    }

    bool isRound() const
    {
        return m_xml.name() == "circle"_L1 || m_xml.name() == "ellipse"_L1;
    }

    /// From the unit circle to the element's.
    Transform circle() const
    {
        const Point radii = m_xml.name() == "circle"_L1 ? pointOf("r", "r") : pointOf("rx", "ry");
        return Transform::moving(pointOf("cx", "cy")) * Transform::scaling(radii.x, radii.y);
    }

    Path rectangle() const
    {
        const Point half = pointOf("width", "height") * 0.5;
        const Point center = pointOf("x", "y") + half;
        const double across = lengthOf(attribute("rx"), lengthOf(attribute("ry")));
        const Point radii = {std::min(across, half.x), std::min(lengthOf(attribute("ry"), across), half.y)};
        Path path;
        for (int corner = 0; const Point side : {Point{1, 1}, {-1, 1}, {-1, -1}, {1, -1}}) {
            const Transform arc = Transform::moving(center + Point{side.x * (half.x - radii.x), side.y * (half.y - radii.y)})
                * Transform::scaling(radii.x, radii.y);
            const Point start = arc(Transform::turning(90 * corner).x);
            corner == 0 ? path.moveTo(start) : path.lineTo(start);
            if (across > 0) {
                path.addArc(arc, corner * pi / 2, pi / 2);
            }
            ++corner;
        }
        path.close();
        return path;
    }

    Path outline() const
    {
        const QStringView name = m_xml.name();
        if (name == "path"_L1) {
            return parsePathData(attribute("d"));
        }
        if (name == "polygon"_L1 || name == "polyline"_L1) {
            return parsePathData("M" + attribute("points") + (name == "polygon"_L1 ? "z" : ""));
        }
        if (name == "rect"_L1) {
            return rectangle();
        }
        Path path;
        if (isRound()) {
            path.moveTo(circle()({1, 0}));
            path.addArc(circle(), 0, 2 * pi);
            path.close();
        } else if (name == "line"_L1) {
            path.addLines(std::array{pointOf("x1", "y1"), pointOf("x2", "y2")});
        } else {
            throw Error(i18n("the element “%1” is not supported; convert it to a path", name.toString()));
        }
        return path;
    }

    static void checkExtent(std::span<const Point> points)
    {
        if (!std::ranges::all_of(points, [](Point point) { return length(point) <= Limits::extent; })) {
            throw Error(i18n("the shape reaches too far beyond the page"));
        }
    }

    void addPiece(const Inherited &state)
    {
        Path path;
        path.add(outline(), state.place);
        if (!state.paint) {
            throw Error(i18n("the shape has no role; give it one of these classes: own, inlay, cut, %1", listed(m_roles)));
        }
        const double stroke = state.isLine ? state.strokeWidth * state.place.scale() : 0;
        if (state.isLine && !(stroke > 0 && stroke <= 2)) {
            throw Error(i18n("a line needs a “stroke-width” above 0, and no wider than the page"));
        }
        checkExtent(path.points());
        if (!path.isEmpty()) {
            Piece &piece = m_part.pieces.emplace_back(std::move(path), stroke, *state.paint);
            piece.evenOdd = state.evenOdd;
            piece.gap = state.gap;
        }
    }

    void addSocket(const Inherited &state)
    {
        const Transform place = state.place * circle();
        if (!isRound() || !(place.scale() >= Limits::leastSize)) {
            throw Error(i18n("a socket is a circle or an ellipse, and has a size"));
        }
        checkExtent(std::array{place.origin, place.x, place.y});
        if (const auto *seat = std::ranges::find(elementNames.begin() + 1, elementNames.end(), state.socket); seat != elementNames.end()) {
            m_part.seats[seat - elementNames.begin()] = {place.origin, place.scale()};
            return;
        }
        if (state.within && (m_part.pieces.empty() || m_part.pieces.back().stroke > 0)) {
            throw Error(i18n("a socket with the class “within” must follow a filled shape"));
        }
        const Socket socket = {state.socket, state.paint.value_or(ownPaint), state.gap, state.within,
                               {place},      m_part.pieces.size(),           m_line};
        const auto kindOf = [](const Socket &each) { return std::tie(each.name, each.paint, each.gap, each.within, each.layer); };
        if (!m_part.sockets.empty() && kindOf(m_part.sockets.back()) == kindOf(socket)) {
            m_part.sockets.back().places.push_back(place);
        } else {
            m_part.sockets.push_back(socket);
        }
    }

    QXmlStreamReader m_xml;
    std::span<const std::string_view> m_roles;
    QXmlStreamAttributes m_attributes;
    int m_line = 1;
    Part m_part;
};

}

std::optional<Paint> paintNamed(std::string_view name, std::span<const std::string_view> roles)
{
    for (const auto &[word, paint] : {std::pair("own", ownPaint), {"inlay", inlayPaint}, {"cut", cutPaint}}) {
        if (name == word) {
            return paint;
        }
    }
    const auto role = std::ranges::find(roles, name);
    return role == roles.end() ? std::nullopt : std::optional(static_cast<Paint>(role - roles.begin()));
}

Part readPart(const QByteArray &document, const QString &file, std::span<const std::string_view> roles)
{
    PartReader reader(document, roles);
    try {
        return reader.read();
    } catch (const Error &error) {
        failAt(file, reader.line(), error.message());
    }
}

}
