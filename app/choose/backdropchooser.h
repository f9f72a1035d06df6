// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/folders/folderidentity.h"
#include "textures/backdrop/backdrop.h"
#include "widgets/worker.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QTabBar;

namespace Scenery
{

class Canvas;
class ColorRow;
class Notice;
class TextureMap;

/// A style's map beside a sample folder: pointing at a spot previews its backdrop, and a click pins it to all the folders.
/// A color or a picture is previewed until the user confirms it.
class BackdropChooser : public QDialog
{
public:
    /// There must be at least one folder.
    explicit BackdropChooser(const QList<Location> &folders);

private:
    QWidget *makeButtons();
    QLayout *makeOwnRow();
    void loadMap();
    void openPicture(const QString &path);
    void chooseOwn();
    /// The first folder's pin, with the color or the picture that the controls have.
    BackdropPin ownPin() const;
    void preview(const std::optional<BackdropDesign> &design);
    BackdropPin pinOf(const BackdropDesign &design) const;
    /// Closes the window once @p change has succeeded.
    void finishWith(const std::function<void()> &change);

    QList<Location> m_folders;
    FolderIdentity m_first;
    BackdropDesign m_present;
    /// The number of the map, which decides the kinds of shapes in it.
    Seed m_shapes = 0;
    Notice *m_notice;
    QTabBar *m_styles;
    TextureMap *m_map;
    Canvas *m_preview;
    QCheckBox *m_subfolders;
    ColorRow *m_colors;
    QComboBox *m_fit;
    /// The name of the user's picture, while that is what the controls have.
    QString m_picture;
    Worker m_worker;
};

}
