// SPDX-FileCopyrightText: 2026 The Scenery Authors
// SPDX-License-Identifier: GPL-2.0-or-later

#pragma once

#include <QMainWindow>

#include <array>

class QTabWidget;

namespace Scenery
{

class ExperimentPage;
class IconPage;
class MapPage;

/// The Studio: its pages as tabs, and what they share, which is export and full screen.
class StudioWindow : public QMainWindow
{
public:
    StudioWindow();

    void showMap(const QString &folder);
    void showLook(const QString &folder);

protected:
    void changeEvent(QEvent *event) override;
    void closeEvent(QCloseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void makeMenus();

    QTabWidget *m_tabs;
    IconPage *m_icons = nullptr;
    MapPage *m_map;
    std::array<ExperimentPage *, 2> m_experiments;
};

}
