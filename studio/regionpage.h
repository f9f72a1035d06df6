// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "maps/regions/regionmap.h"
#include "studio/page.h"
#include "studio/texturedocument.h"

class QLineEdit;

namespace Scenery
{

class Readout;
class ZoomCanvas;

/// The thesis's data mode: regions, shaded by up to two columns of their table. Files are read on another thread.
class RegionPage : public Page
{
public:
    /// @p ownTextures gives what the user made on the Textures page.
    explicit RegionPage(std::function<TextureDocument()> ownTextures);

protected:
    void showEvent(QShowEvent *event) override;

private:
    /// The controls of texture, or of color.
    struct Channel {
        QComboBox *column = nullptr;
        QSlider *classes = nullptr;
        QLineEdit *bounds = nullptr;
        QCheckBox *nominal = nullptr;
        QComboBox *scale = nullptr;
        /// The file that was last opened for it.
        std::optional<TextureDocument> saved = {};
    };

    void addChannel(Channel &channel, const QString &name, const QString &heading);
    void askForScale(Channel &channel);
    void addSourceControls();
    void openRegions(const QString &path);
    /// Reads the files again, as the controls say.
    void reopen();
    void open(const RegionSource &source);
    void offerColumns(const QStringList &ofTable, const QStringList &ofRegions);
    void receive(const std::shared_ptr<const RegionData> &data);
    void clear(const QString &text);
    std::optional<RegionVariable> variableOf(const Channel &channel) const;
    std::optional<TextureDocument> scaleOf(const Channel &channel) const;
    void redraw();

    std::function<TextureDocument()> m_ownTextures;
    RegionSource m_source;
    std::shared_ptr<const RegionData> m_data;
    /// Null while no map shows.
    std::shared_ptr<const RegionShading> m_shading;
    QPushButton *m_openTable;
    Channel m_texture;
    Channel m_color;
    QComboBox *m_breaks;
    QComboBox *m_keyColumn = nullptr;
    QComboBox *m_regionKey = nullptr;
    QComboBox *m_labelColumn = nullptr;
    QComboBox *m_projection = nullptr;
    QLineEdit *m_where = nullptr;
    QLineEdit *m_extent = nullptr;
    /// The headings that were shown as texture and as color, so that they stay when the files are read again.
    std::optional<std::array<QString, 2>> m_shownColumns;
    ZoomCanvas *m_canvas;
    Readout *m_readout;
    Canvas *m_legend;
    Worker m_worker;
};

}
