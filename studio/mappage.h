// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/page.h"
#include "studio/texturedocument.h"

class QLabel;

namespace Scenery
{

struct FolderTree;
class ZoomCanvas;

/// A folder's map of what is big and stale, to pan and zoom. The folder is measured on another thread.
class MapPage : public Page
{
public:
    /// @p ownTextures gives what the user made on the Textures page.
    explicit MapPage(std::function<TextureDocument()> ownTextures);

    void open(const QString &folder);

protected:
    void showEvent(QShowEvent *event) override;

private:
    void receive(const std::shared_ptr<const FolderTree> &tree);
    void clear(const QString &text);
    void redraw();
    QString describe(QPointF point) const;

    std::function<TextureDocument()> m_ownTextures;
    std::shared_ptr<const FolderTree> m_tree;
    QLabel *m_summary;
    QComboBox *m_textures;
    QCheckBox *m_monochrome;
    ZoomCanvas *m_canvas;
    Canvas *m_legend;
    Worker m_worker;
};

}
