// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "grammar/rules/tracer.h"

namespace Scenery::Grammar::Rules
{
namespace
{

/// A document has the detail of an icon of this size.
constexpr double documentSize = 2048;
/// From this size on, Cairo's coarser antialiasing does not show, and neither do coarser curves.
constexpr int leastCoarseSize = 96;
constexpr double coarseTolerance = 0.35;
/// A piece of the body that is thinner, in pixels, would only tint its neighbor.
constexpr double leastBodyGirth = 0.2;

class Tracer
{
public:
    Tracer(const RuleSet &look, std::span<const Node> tree, const Setting &setting, Drawing &drawing)
        : m_look(look)
        , m_tree(tree)
        , m_setting(setting)
        , m_drawing(drawing)
        , m_pixel(setting.medium.isVector ? std::min(setting.medium.size / documentSize, 1.0) : 1)
        , m_leastGirth(look.hinting.leastGirth * m_pixel * std::max(look.hinting.busySize * m_pixel / setting.side, 1.0))
        , m_gap(setting.side < look.hinting.leastGappedSize * m_pixel ? 0 : gapOf(setting.side))
    {
    }

    void trace(int index)
    {
        const Node &node = m_tree[index];
        const double scale = scaleOf(node);
        const std::span<const Piece> pieces = node.pieces();
        const auto isSeen = [&](const Piece &piece) {
            const double girth = m_look.hinting.hairlines && piece.stroke > 0 ? 1 : piece.girth;
            return girth * scale >= (node.level == 1 ? leastBodyGirth * m_pixel : m_leastGirth);
        };
        // What lies in a part goes with it, but the leaves of a sprig stay without their stem.
        if (node.level > m_setting.depth || (node.part && node.level > 1 && !pieces.empty() && std::ranges::none_of(pieces, isSeen))) {
            return;
        }
        for (std::size_t layer = 0; layer <= pieces.size(); ++layer) {
            for (const Node::Link &link : node.children) {
                if (link.layer == layer && link.node >= 0) {
                    link.within &&m_clip.isEmpty() ? traceWithin(pathOf(node, pieces[layer - 1]), link.node) : trace(link.node);
                }
            }
            if (layer < pieces.size() && (isSeen(pieces[layer]) || (node.level == 1 && pieces[layer].stroke > 0))) {
                addPiece(node, pieces[layer], scale, pieces[layer].gap || (node.gap && layer == 0));
            }
        }
    }

    void traceHalo()
    {
        const double width = 2 * gapOf(m_setting.medium.size);
        Path outlines;
        for (const Node &node : m_tree) {
            for (const Piece &piece : node.level == 1 ? node.pieces() : std::span<const Piece>()) {
                if (piece.stroke > 0) {
                    add({pathOf(node, piece), Ink(), strokeOf(node, piece, scaleOf(node)) + width});
                } else if (piece.girth * scaleOf(node) > width / 2) { // A smaller piece, such as an eye, mostly lies within the others.
                    outlines.add(pathOf(node, piece), {});
                }
            }
        }
        add({std::move(outlines), Ink(), width});
    }

private:
    void traceWithin(Path outline, int index)
    {
        m_clip = std::move(outline);
        trace(index);
        m_clip = {};
    }

    double gapOf(double side) const
    {
        return std::max(m_look.hinting.gapShare * side, m_look.hinting.leastGap * m_pixel);
    }

    /// Of its largest instance, in pixels.
    double scaleOf(const Node &node) const
    {
        const auto area = [](const Transform &instance) { return std::abs(cross(instance.x, instance.y)); };
        return std::ranges::max(node.instances, {}, area).scale() * m_setting.view.scale();
    }

    double strokeOf(const Node &node, const Piece &piece, double scale) const
    {
        const bool isThickened = (node.level == 1 || m_look.hinting.hairlines) && piece.stroke > 0 && piece.paint != cutPaint;
        return std::max(piece.stroke * scale, isThickened ? m_look.hinting.leastStroke * m_pixel : 0);
    }

    Path pathOf(const Node &node, const Piece &piece) const
    {
        Path path;
        for (const Transform &instance : node.instances) {
            path.add(instance.isMirroring() && piece.stroke == 0 ? piece.reversedPath : piece.path, m_setting.view * instance);
        }
        return path;
    }

    void addPiece(const Node &node, const Piece &piece, double scale, bool hasGap)
    {
        const Paint paint = m_look.colors.resolve(piece.paint, node.paint);
        Shape shape = {pathOf(node, piece), paint == cutPaint ? Ink() : Ink::color(m_setting.firstColor + paint),
                       strokeOf(node, piece, scale), piece.evenOdd};
        if (hasGap && m_gap > 0) {
            add({shape.path, Ink(), shape.stroke + 2 * m_gap});
        }
        add(std::move(shape));
    }

    void add(Shape shape)
    {
        shape.coarse = !m_setting.medium.isVector && m_setting.medium.size >= leastCoarseSize;
        shape.clip = m_clip;
        m_drawing.shapes.push_back(std::move(shape));
    }

    const RuleSet &m_look;
    std::span<const Node> m_tree;
    const Setting &m_setting;
    Drawing &m_drawing;
    /// The smallest length that counts.
    double m_pixel;
    double m_leastGirth;
    double m_gap;
    Path m_clip;
};

}

void traceTree(const RuleSet &look, std::span<const Node> tree, const Setting &setting, Drawing &drawing)
{
    drawing.tolerance = setting.medium.size >= leastCoarseSize ? coarseTolerance : drawing.tolerance;
    Tracer(look, tree, setting, drawing).trace(0);
}

void traceHalo(const RuleSet &look, std::span<const Node> tree, const Setting &setting, Drawing &drawing)
{
    Tracer(look, tree, setting, drawing).traceHalo();
}

}
