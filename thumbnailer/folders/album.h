// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QImage>

class QPainter;

// A folder of photos or videos shows some of them, as it does without Scenery.
namespace Scenery
{

struct Album {
    /// A few thumbnails, or none.
    QList<QImage> prints;
    /// Whether it is a folder of photos or videos, by their names.
    bool hasPhotos = false;
};

/**
 * Lists the local folder, and takes the prints from the desktop's shared cache of thumbnails, where KDE's previewer for folders has just
 * put them. No file of the folder is opened. A folder that holds mostly other things has no prints.
 */
Album findAlbum(const QString &folder);

/// Makes that cache's folder, without which KIO keeps no thumbnails of the first folders that it previews.
void prepareForAlbums();

/// Lays the prints on a folder's icon of @p size pixels.
void paintPrints(QPainter &painter, const QList<QImage> &prints, int size);

}
