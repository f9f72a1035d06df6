// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#include "plugin/settings/choicesmodel.h"

#include "profile/folders/pinlocations.h"
#include "profile/pins/glob.h"
#include "profile/pins/iconrows.h"
#include "profile/pins/summary.h"
#include "support/bytes.h"
#include "thumbnailer/folders/foldericon.h"
#include "thumbnailer/icons/fileicon.h"
#include "widgets/canvas.h"

#include <KLocalizedString>
#include <QWidget>

namespace Scenery
{

QList<ChoicesModel::Row> ChoicesModel::readRows()
{
    locatePins();
    QList<Row> rows;
    readStore([&](const Database &store) {
        rows.clear();
        std::ranges::copy(iconRules(store) + namePins(store), std::back_inserter(rows));
        std::ranges::copy(pinnedFolders(store), std::back_inserter(rows));
    });
    return rows;
}

ChoicesModel::ChoicesModel(QWidget *view)
    : QAbstractTableModel(view)
    , m_view(view)
{
}

void ChoicesModel::setRows(QList<Row> rows)
{
    beginResetModel();
    m_rows = std::move(rows);
    m_pictures.clear();
    endResetModel();
}

const QList<ChoicesModel::Row> &ChoicesModel::rows() const
{
    return m_rows;
}

int ChoicesModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int ChoicesModel::columnCount(const QModelIndex &) const
{
    return ColumnCount;
}

QVariant ChoicesModel::data(const QModelIndex &index, int role) const
{
    if (role == Qt::DecorationRole && index.column() == Target) {
        return pictureOf(index.row());
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
        return {};
    }
    if (const auto *folder = std::get_if<PinnedFolder>(&m_rows[index.row()])) {
        return index.column() == Target ? printable(folder->folder)
            : index.column() == Kind    ? i18nc("@item kind of choice", "Backdrop")
                                        : summaryOf(folder->pin);
    }
    const auto &icon = std::get<IconChoice>(m_rows[index.row()]);
    if (index.column() == Kind) {
        return icon.scope == IconScope::Name ? i18nc("@item kind of choice", "Icon") : i18nc("@item kind of choice", "Rule");
    }
    return index.column() == Target ? targetOf(icon) : summaryOf(icon.pin, icon.text);
}

QVariant ChoicesModel::headerData(int section, Qt::Orientation, int role) const
{
    if (role != Qt::DisplayRole) {
        return {};
    }
    return section == Target ? i18nc("@title:column", "For")
        : section == Kind    ? i18nc("@title:column", "Kind")
                             : i18nc("@title:column", "Choice");
}

QPixmap ChoicesModel::pictureOf(int row) const
{
    if (const QPixmap *known = m_pictures.object(row)) {
        return *known;
    }
    const int side = qRound(pictureSide * m_view->devicePixelRatio());
    QImage image;
    if (const auto *folder = std::get_if<PinnedFolder>(&m_rows[row])) {
        FolderIdentity identity;
        identity.seed = folder->place;
        identity.pin = folder->pin;
        image = folderIcon(identity, *currentSettings(), {}, side);
    } else {
        const auto &icon = std::get<IconChoice>(m_rows[row]);
        const QString name = icon.scope == IconScope::Pattern ? Glob::exampleOf(icon.text) : icon.text;
        image = fileIcon(name, *currentSettings(), {side, toneOf(*m_view).isDark(), false, icon.pin, currentTheme().icons});
    }
    image.setDevicePixelRatio(m_view->devicePixelRatio());
    const QPixmap picture = QPixmap::fromImage(image);
    m_pictures.insert(row, new QPixmap(picture));
    return picture;
}

}
