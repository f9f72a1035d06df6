// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "studio/page.h"
#include "studio/texturedocument.h"

class KColorButton;

namespace Scenery
{

/// Single spectral textures, and ranges and palettes of them, in gray or in color.
class TexturePage : public Page
{
public:
    TexturePage();

    TextureDocument document() const;

private:
    /// The sliders of one texture, which fill the form's rows from firstRow on, below a heading.
    struct Stop {
        int firstRow = 0;
        std::array<QSlider *, 3> sliders = {};

        Spectral::Uvc texture() const;
        void setTexture(Spectral::Uvc texture) const;
    };

    Stop addStop(const QString &name, const QString &heading);
    KColorButton *addColor(const QString &name, const QString &label);
    void setDocument(const TextureDocument &document);
    void fitPalette();
    void showEntry();
    void storeEntry();
    void redraw();
    void open();
    void save();

    QComboBox *m_mode;
    QSlider *m_steps;
    QComboBox *m_spacing;
    QCheckBox *m_hasMiddle;
    Stop m_from;
    std::vector<TextureDocument::Entry> m_palette;
    int m_entryRow;
    QSlider *m_entry;
    Stop m_own;
    Stop m_middle;
    Stop m_to;
    QCheckBox *m_colored;
    KColorButton *m_ownColor;
    KColorButton *m_fromColor;
    KColorButton *m_toColor;
    QComboBox *m_path;
    Canvas *m_canvas;
};

}
