// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "studio/mappage.h"

#include "maps/foldermap.h"
#include "studio/mapcanvas.h"
#include "studio/zoomcanvas.h"
#include "support/bytes.h"

#include <KLocalizedString>
#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>

using namespace Qt::StringLiterals;

namespace Scenery
{
namespace
{

/// In the order of the list.
enum class Textures { Spectral, Gabor, Own };

}

MapPage::MapPage(std::function<TextureDocument()> ownTextures)
    : m_ownTextures(std::move(ownTextures))
    , m_summary(new QLabel)
    , m_canvas(new ZoomCanvas(u"folderMap"_s, i18n("Map of the folder")))
    , m_legend(new Canvas(u"mapLegend"_s, i18n("Legend")))
    , m_worker([this](const QString &message) {
        clear({});
        notice()->tell(message);
    })
{
    addButton(u"openFolder"_s, "document-open-folder", i18nc("@action:button", "Open Folder…"),
              [this] { askForFolder(this, i18nc("@title:window", "Open Folder"), [this](const QString &path) { open(path); }); });
    m_summary->setTextFormat(Qt::PlainText);
    m_summary->setWordWrap(true);
    form()->addRow(m_summary);
    m_textures = addComboBox(
        form(), u"mapTextures"_s, i18nc("@label:listbox", "Age as:"),
        {i18nc("@item:inlistbox", "Grain"), i18nc("@item:inlistbox", "Ripples"), i18nc("@item:inlistbox", "From the Textures page")});
    m_monochrome = addCheckBox(form(), u"monochrome"_s, {}, i18nc("@option:check", "Without color"));
    addHint(i18n("Area is size, color is the kind of file, and texture is the time since its last change."));
    addHint(ZoomCanvas::instructions());
    addCanvas(m_canvas);
    addCanvas(m_legend);
    m_legend->setHeightFollowsPicture();
    m_canvas->setToolTips([this](QPointF point) { return describe(point); });

    connect(m_textures, &QComboBox::currentIndexChanged, this, &MapPage::redraw);
    connect(m_monochrome, &QCheckBox::toggled, this, &MapPage::redraw);
    clear(i18n("Open a folder to see what is big and what is stale in it."));
}

void MapPage::open(const QString &folder)
{
    notice()->hide();
    clear(i18n("Counting files…"));
    m_worker.start([this, folder](const std::stop_token &stop) {
        const auto report = [&](qint64 entries) {
            m_worker.post(stop, [this, entries] { m_canvas->setText(i18n("Counting files… %1", entries)); });
        };
        if (auto scanned = scanFolder(folder, report, stop)) {
            m_worker.post(stop, [this, tree = std::make_shared<const FolderTree>(std::move(*scanned))] { receive(tree); });
        }
        return Worker::Delivery();
    });
}

void MapPage::receive(const std::shared_ptr<const FolderTree> &tree)
{
    m_tree = tree;
    const int room = m_summary->parentWidget()->width() - 4 * fontMetrics().height();
    m_summary->setText(fontMetrics().elidedText(printable(tree->path), Qt::ElideLeft, room) + u'\n'
                       + i18np("%2 in 1 file", "%2 in %1 files", tree->root().files, QLocale().formattedDataSize(tree->root().bytes)));
    if (tree->otherFileSystems > 0) {
        m_summary->setText(m_summary->text() + u'\n' + otherFileSystemsNote(*tree));
    }
    if (tree->problemCount > 0) {
        const FolderTree::Problem &first = tree->problems.first();
        notice()->tell(i18np("“%2” could not be read: %3", "%1 items could not be read, the first being “%2”: %3", tree->problemCount,
                             printable(first.path), first.cause),
                       Notice::Warning);
    }
    m_canvas->showAll();
    m_canvas->setFocus();
    redraw();
}

void MapPage::clear(const QString &text)
{
    m_tree.reset();
    m_summary->clear();
    m_canvas->setText(text);
    m_legend->setText({});
}

void MapPage::showEvent(QShowEvent *)
{
    redraw(); // The user's range may have changed.
}

void MapPage::redraw()
{
    if (!m_tree) {
        return;
    }
    MapStyle style;
    style.monochrome = m_monochrome->isChecked();
    if (const auto textures = static_cast<Textures>(m_textures->currentIndex()); textures == Textures::Gabor) {
        style.shading.method = Shading::Method::Gabor;
    } else if (textures == Textures::Own) {
        notice()->attempt([&] {
            MapStyle own = style;
            m_ownTextures().applyTextures(own.shading);
            checkAgePalette(own);
            style = own;
        });
    }
    m_canvas->setPainter([tree = m_tree, style](const Frame &frame) {
        return paintFolderMap(layOutTreemap(*tree, mapViewport(frame)), mapViewport(frame), styleIn(frame, style));
    });
    m_legend->setPainter(legendPainter(style, [tree = m_tree](const MapStyle &own) { return folderSheet(*tree, own).legend; }));
}

QString MapPage::describe(QPointF point) const
{
    const auto cells = m_tree ? layOutTreemap(*m_tree, mapViewport(m_canvas->frame())) : std::vector<TreemapCell>();
    const TreemapCell *cell = cellAt(cells, point);
    if (!cell) {
        return {};
    }
    const QString size = QLocale().formattedDataSize(cell->bytes);
    return printable(cell->path) + u'\n'
        + (cell->type == TreemapCell::Type::File ? size : i18np("%2 in 1 file", "%2 in %1 files", cell->files, size));
}

}
