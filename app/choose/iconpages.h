// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include "profile/pins/iconpin.h"

#include <QWidget>

#include <functional>

class QLineEdit;
class QListWidget;

// The tabs of the IconChooser. Each offers one kind of icon.

namespace Scenery
{

struct IconPageCalls {
    /// The user has picked something else.
    std::function<void()> changed;
    /// The user has double-clicked it.
    std::function<void()> confirmed;
};

QListWidget *makeIconGrid(const char *name, const QString &title, int side, int cell);
/// It keeps its colors when it is selected.
QIcon untinted(const QPixmap &picture);
/// The icon of a name under a pin, as the widget's screen and scheme need it.
QPixmap iconPixmap(const QString &name, const IconPin &pin, int side, const QWidget &widget);

/// The icons that grow from a name, or from another that the user types.
class ShapePage : public QWidget
{
public:
    explicit ShapePage(const IconPageCalls &calls);

    /// Picks @p present, if that is a grown icon.
    void start(const QString &name, const IconPin &present);
    void setColor(const std::optional<Rgb> &color);
    /// Without a color.
    IconPin pin() const;

private:
    void fill(const IconPin &picked);
    void addCandidates();
    void addCandidate(const IconPin &pin, const QString &text);
    QIcon pictureOf(IconPin pin) const;

    QString m_name;
    std::optional<Rgb> m_color;
    QList<IconPin> m_candidates;
    int m_nextVariation = 0;
    QListWidget *m_grid;
    QLineEdit *m_like;
};

class SymbolPage : public QWidget
{
public:
    explicit SymbolPage(const IconPageCalls &calls);

    QString symbol() const;
    void setSymbol(const QString &symbol);

protected:
    /// Loading the font of emoji waits until the page is wanted.
    void showEvent(QShowEvent *event) override;

private:
    QLineEdit *m_text;
    QListWidget *m_grid;
};

class PicturePage : public QWidget
{
public:
    /// @p open is to copy the file, and then to call setPicture().
    explicit PicturePage(const std::function<void(const QString &path)> &open);

    QString picture() const;
    void setPicture(const QString &name);

private:
    QString m_picture;
};

}
