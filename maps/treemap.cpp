// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "maps/treemap.h"

#include "maps/squarify.h"
#include "support/bytes.h"

#include <QTransform>

#include <algorithm>

namespace Scenery
{
namespace
{

/// In logical pixels.
constexpr struct {
    /// A cell needs room for two of the longest waves, or its texture cannot be read.
    double leastCellArea = 38 * 38;
    double leastPatchArea = 12 * 12;
    /// An open folder has room for a title and, below it, for a few labelled cells.
    QSizeF leastOpenFolder{130, 110};
    double frame = 2;
    /// A subfolder with this share of its parent takes the parent's frame, to save a title bar.
    double wholeShare = 0.995;
} layout;

void addUsage(const FolderTree &tree, const TreeEntry &entry, Usage &usage)
{
    if (!entry.isFolder) {
        usage[static_cast<int>(entry.kind)][entry.ageClass] += entry.bytes;
        return;
    }
    for (const TreeEntry &child : tree.children(entry)) {
        addUsage(tree, child, usage);
    }
}

double areaOf(const QRectF &rect)
{
    return rect.width() * rect.height();
}

std::vector<TreemapCell::Patch> patchesOf(const Usage &usage, const QRectF &rect)
{
    struct Group {
        qint64 bytes;
        FileKind kind;
        int ageClass;
    };
    std::vector<Group> groups;
    double total = 0;
    for (int kind = 0; kind < fileKindCount; ++kind) {
        for (int age = 0; age < ageClassCount; ++age) {
            groups.push_back({usage[kind][age], FileKind(kind), age});
            total += usage[kind][age];
        }
    }
    if (total == 0) {
        return {{rect, FileKind::Other, 0}};
    }
    std::ranges::stable_sort(groups, std::greater(), &Group::bytes);
    // Groups too small to see leave their room to the others.
    const double least = total * layout.leastPatchArea / areaOf(rect);
    while (groups.size() > 1 && groups.back().bytes < least) {
        total -= groups.back().bytes;
        groups.pop_back();
    }
    const Squares squares = squarify([&](size_t index) { return groups[index].bytes; }, groups.size(), total, rect, 0);
    std::vector<TreemapCell::Patch> patches;
    patches.reserve(squares.rects.size());
    for (size_t index = 0; index < squares.rects.size(); ++index) {
        patches.push_back({squares.rects[index], groups[index].kind, groups[index].ageClass});
    }
    return patches;
}

QString joined(const QString &path, const QString &name)
{
    return path.isEmpty() ? name : QString(path + u'/' + name);
}

struct Layouter {
    const FolderTree &tree;
    QRectF visible;
    std::vector<TreemapCell> cells = {};

    /// @p shape is the folder's size in a map without frames, at zoom 1.
    void fill(const TreeEntry &folder, const QString &path, QSizeF shape, const QRectF &rect, int depth)
    {
        const auto children = tree.children(folder);
        double total = 0;
        for (const TreeEntry &child : children) {
            total += child.bytes;
        }
        const Squares squares = squarify([&](size_t index) { return children[index].bytes; }, children.size(), total, {{}, shape},
                                         total * layout.leastCellArea / areaOf(rect));
        const QTransform toRect(rect.width() / shape.width(), 0, 0, rect.height() / shape.height(), rect.left(), rect.top());
        for (size_t index = 0; index < squares.rects.size(); ++index) {
            place(children[index], path, squares.rects[index].size(), toRect.mapRect(squares.rects[index]), depth);
        }

        const auto others = children.next(std::ssize(squares.rects));
        const QRectF rest = toRect.mapRect(squares.rest);
        if (others.empty() || others.front().bytes == 0 || !rest.intersects(visible)) {
            return;
        }
        if (others.size() == 1) {
            place(others.front(), path, squares.rest.size(), rest, depth);
            return;
        }
        TreemapCell cell{TreemapCell::Type::SmallItems, rest, path, {}, depth};
        Usage usage = {};
        for (const TreeEntry &child : others) {
            addUsage(tree, child, usage);
            cell.bytes += child.bytes;
            cell.files += child.files;
        }
        cell.patches = patchesOf(usage, rest);
        cells.push_back(std::move(cell));
    }

    void place(const TreeEntry &entry, const QString &parent, QSizeF shape, const QRectF &rect, int depth)
    {
        if (!rect.intersects(visible)) {
            return;
        }
        const TreeEntry *shown = &entry;
        QString name = fromBytes(entry.name);
        while (shown->childCount > 0 && tree.children(*shown).front().isFolder
               && tree.children(*shown).front().bytes >= layout.wholeShare * entry.bytes) {
            shown = &tree.children(*shown).front();
            name = joined(name, fromBytes(shown->name));
        }

        if (shown->childCount > 0 && rect.width() >= layout.leastOpenFolder.width() && rect.height() >= layout.leastOpenFolder.height()) {
            const QString path = joined(parent, name);
            cells.push_back({TreemapCell::Type::OpenFolder, rect, path, name, depth, shown->bytes, shown->files});
            fill(*shown, path, shape, rect.adjusted(layout.frame, treemapTitleHeight, -layout.frame, -layout.frame), depth + 1);
            return;
        }
        Usage usage = {};
        addUsage(tree, entry, usage);
        name = fromBytes(entry.name);
        cells.push_back({entry.isFolder ? TreemapCell::Type::ClosedFolder : TreemapCell::Type::File, rect, joined(parent, name), name,
                         depth, entry.bytes, entry.files, patchesOf(usage, rect)});
    }
};

}

std::vector<TreemapCell> layOutTreemap(const FolderTree &tree, const Viewport &viewport)
{
    Layouter layouter{tree, {{}, viewport.size}};
    if (!viewport.size.isEmpty()) {
        layouter.fill(tree.root(), {}, viewport.size, {-viewport.origin, QSizeF(viewport.size) * viewport.zoom}, 0);
    }
    return std::move(layouter.cells);
}

const TreemapCell *cellAt(const std::vector<TreemapCell> &cells, QPointF point)
{
    const auto found = std::find_if(cells.rbegin(), cells.rend(), [&](const TreemapCell &cell) { return cell.rect.contains(point); });
    return found == cells.rend() ? nullptr : &*found;
}

Usage usageOf(const FolderTree &tree)
{
    Usage usage = {};
    addUsage(tree, tree.root(), usage);
    return usage;
}

}
